// A shown group's layers pass through a list of stages on their way to the engine.
import type { JaneError } from '../../lib/support/errors';
import type { Request } from '../../lib/support/request';
import type { GroupModel } from '../state/group-model';
import type { PlanningHost } from './host';
import type { PlannedIcons, PlannedLayer } from './types';

export interface StageRequest extends Omit<Request, 'failure'> {
  /** Whether the request will mend a tile of this source that failed with this HTTP status. */
  renewAfter?(sourceId: string, status: number): boolean;
}

/** One step in planning one group. It calls `host.replan` when it has news. */
export interface Stage {
  /** Changes or adds layers, and leaves out those whose data has yet to arrive. */
  plan(layers: PlannedLayer[]): PlannedLayer[];
  /** The planner waits for these, pauses them when the group is hidden, and retries them. */
  readonly requests?: readonly StageRequest[];
  readonly problems?: readonly (JaneError | undefined)[];
  readonly icons?: PlannedIcons;
  /** Called when the group is hidden. */
  pause?(): void;
}

/** The small part of a stage that every map loads. */
export type StageLoader = {
  /** Asked at each plan until the stage exists. The group then keeps the stage. */
  isNeeded(group: GroupModel, host: PlanningHost): boolean;
  /** Whether this layer must stay off the map while the stage's code loads. */
  holdsBack?(
    layer: PlannedLayer,
    group: GroupModel,
    host: PlanningHost,
  ): boolean;
} & (
  | { load(group: GroupModel, host: PlanningHost): Promise<Stage> }
  // For a stage that is too small or too urgent to be loaded.
  | { create(group: GroupModel, host: PlanningHost): Stage }
);
