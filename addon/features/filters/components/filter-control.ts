import { appContextOf } from '../../../core/ember/app-context';
import { sessionOf } from '../../../core/session/map-session';
import type { MapHandle } from '../../../core/session/types';
import { GroupModel } from '../../../core/state/group-model';
import type { GroupState } from '../../../core/state/types';
import type { FilterOptions } from '../../../lib/filters/types';
import { JaneError } from '../../../lib/support/errors';
import type { Dictionary } from '../../../lib/support/objects';
import { FilterBinding } from '../filter-binding';

export interface FilterControlArgs extends FilterOptions {
  /** A group, or its id together with `@map`. */
  group: GroupState | string;
  map?: MapHandle;
  /** The same as `queryParam`. */
  'query-param'?: string;
}

const SHARED_OPTIONS = [
  'column',
  'title',
  'layers',
  'sourceLayer',
  'default',
] as const;

/** Ties a control's arguments to a filter, for the life of the component. */
export class FilterControl extends FilterBinding {
  readonly #args: FilterControlArgs;

  constructor(component: { args: FilterControlArgs }) {
    const { map, group } = component.args;
    const owns = ({ state }: MapHandle): boolean =>
      typeof group === 'object' && state.findGroup(group.id) === group;
    const found = map ?? appContextOf(component).maps.peek().find(owns);
    if (!found) {
      throw new JaneError(
        'config',
        'a filter control needs @group: a yielded group, or an id with @map',
      );
    }

    super(sessionOf(found));
    this.#args = component.args;
  }

  get group(): GroupModel | undefined {
    const { group } = this.#args;
    return group instanceof GroupModel
      ? group
      : this.session.state.findGroup(group as string);
  }

  get title(): string {
    return this.filter?.title ?? this.#args.column;
  }

  get key(): string {
    const { column, layers, sourceLayer } = this.#args;
    return JSON.stringify([this.group?.id, column, layers, sourceLayer]);
  }

  /**
   * Applies the control's arguments, and is called through `{{follow}}`. `name`
   * is the control's name in error messages.
   */
  update(name: string, options: Dictionary): void {
    const args = this.#args;
    const shared = Object.fromEntries(
      SHARED_OPTIONS.map((key) => [key, args[key]]),
    );
    const queryParam = args.queryParam ?? args['query-param'];
    if (this.group)
      this.declare(this.group, name, { ...shared, queryParam, ...options });
  }
}
