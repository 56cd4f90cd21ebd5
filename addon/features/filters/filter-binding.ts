import { readFilter } from '../../core/config/read-filters';
import type { MapSession } from '../../core/session/map-session';
import type { FilterModel } from '../../core/state/filter-model';
import type { GroupModel } from '../../core/state/group-model';
import type { FilterDefinition } from '../../lib/filters/types';
import { configError, type JaneError } from '../../lib/support/errors';
import type { Dictionary } from '../../lib/support/objects';
import { Cell } from '../../lib/support/runtime';

/** The options that say which filter a control is for. */
const NAMING = ['type', 'column', 'layers', 'sourceLayer'];

/** Connects a control to one filter of a group. */
export class FilterBinding {
  readonly session: MapSession;

  readonly #filter: Cell<FilterModel | undefined>;
  readonly #problem: Cell<JaneError | undefined>;
  #hasOwnOptions = false;

  constructor(session: MapSession) {
    const { runtime } = session.state;
    this.session = session;
    this.#filter = new Cell<FilterModel | undefined>(runtime, undefined);
    this.#problem = new Cell<JaneError | undefined>(runtime, undefined);
  }

  get filter(): FilterModel | undefined {
    return this.#filter.value;
  }

  /** Set while an argument is wrong. */
  get error(): JaneError | undefined {
    return this.#problem.value;
  }

  /**
   * Finds or adds the control's filter. `options` are the control's arguments,
   * which form a filter's config.
   */
  declare(group: GroupModel, name: string, options: Dictionary): void {
    const { layers, load } = group.definition;
    const known = this.#problem.peek();
    let problem: JaneError | undefined;
    const definition = readFilter(
      options,
      `${group.id}.${name}`,
      load ? undefined : layers,
      (path, reason) => {
        problem = configError(path, reason);
      },
    );

    this.#filter.value = definition && this.#filterFor(group, definition);
    if (problem?.message === known?.message) return;
    this.#problem.value = problem;
    if (problem) this.session.state.events.emit('error', problem);
  }

  /**
   * A control with no options of its own, such as the panel's, reuses a filter
   * from the config and leaves its options alone.
   */
  #filterFor(
    { filterList }: GroupModel,
    definition: FilterDefinition,
  ): FilterModel {
    this.#hasOwnOptions ||= Object.keys(definition).some(
      (key) => !NAMING.includes(key),
    );
    const known = this.#hasOwnOptions ? undefined : filterList.find(definition);
    return known?.isInConfig ? known : filterList.adopt(definition);
  }
}
