import { idOf } from '../config/collection';
import type { GroupConfig } from '../config/read-group';
import type { Declaration } from '../state/group-list';
import type { GroupModel } from '../state/group-model';
import { configError } from '../../lib/support/errors';
import { Cell } from '../../lib/support/runtime';
import type { MapSession } from './map-session';

/** A component's hold on one group of a map. */
export class GroupPlacement {
  /** Rendered by the component, to show where in the template it stands. */
  readonly marker = globalThis.document?.createComment('') as Node | undefined;

  readonly #session: MapSession;
  readonly #declaration: Cell<Declaration | undefined>;

  constructor(session: MapSession) {
    this.#session = session;
    this.#declaration = new Cell<Declaration | undefined>(
      session.state.runtime,
      undefined,
    );
  }

  get group(): GroupModel | undefined {
    return this.#declaration.value?.group;
  }

  /** No config means no group yet. */
  update(config: unknown, qps: object | undefined): void {
    const { state, urls } = this.#session;
    const id = idOf(config);
    if (id !== this.group?.id) this.withdraw();

    if (id) {
      urls.bindGroup(id, qps, () => this.#declare(config as GroupConfig));
    } else if (config) {
      state.events.emit('error', configError('@config.id', 'missing'));
    }
  }

  withdraw(): void {
    const declaration = this.#declaration.value;
    if (!declaration) return;
    this.#declaration.value = undefined;
    this.#session.templateOrder.delete(declaration);
    this.#session.state.groupList.withdraw(declaration);
  }

  #declare(config: GroupConfig): GroupModel {
    const { state, templateOrder } = this.#session;
    let declaration = this.#declaration.value;
    if (declaration) {
      state.groupList.revise(declaration, config);
    } else {
      declaration = this.#declaration.value = state.groupList.place(config);
      if (this.marker) templateOrder.add(declaration, this.marker);
    }
    return declaration.group;
  }
}
