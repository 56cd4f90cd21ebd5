import type { Providers } from '../data/providers';
import type { Downloads } from '../data/downloads';
import type { ColumnReader } from '../data/column-reader';
import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';

/** What the planners of one map's groups share. */
export interface PlanningHost {
  model: MapModel;
  providers: Providers;
  downloads: Downloads;
  columns: ColumnReader;
  /** Something that the group waited for has arrived or failed. */
  replan(group: GroupModel, staleSourceId?: string): void;
}
