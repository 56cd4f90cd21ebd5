import type { FilterValue } from '../../lib/filters/types';
import { statedValues } from '../state/filter-list';
import type { FilterModel } from '../state/filter-model';
import type { GroupModel } from '../state/group-model';
import type { ZoomStatus } from '../state/types';
import type { Emitter } from '../../lib/support/emitter';
import { isEqual } from '../../lib/support/objects';
import type { MapEvents } from './types';

/** What listeners were last told of a group. */
export interface Snapshot {
  visible: boolean;
  opacity: number;
  isLoading: boolean;
  zoomStatus: ZoomStatus;
  /** Undefined while the group's filters have not been read. */
  filters: ReadonlyMap<FilterModel, FilterValue> | undefined;
}

export function snapshotOf(group: GroupModel): Snapshot {
  const { visible, opacity } = group;
  return {
    visible,
    opacity,
    isLoading: group.isRead && group.isLoading,
    filters: group.hasFilterList ? statedValues(group.filters) : undefined,
    zoomStatus: visible ? group.zoomStatus : 'in-range',
  };
}

export function announceChanges(
  events: Emitter<MapEvents>,
  group: GroupModel,
  was: Snapshot,
  now: Snapshot,
): void {
  const { visible, opacity, isLoading, zoomStatus } = now;
  if (visible !== was.visible) events.emit('visibility', { group, visible });
  if (opacity !== was.opacity) events.emit('opacity', { group, opacity });
  if (isLoading !== was.isLoading) events.emit('loading', { group, isLoading });
  if (visible && zoomStatus !== was.zoomStatus)
    events.emit('zoom-range', { group, zoomStatus });
  for (const [filter, stated] of now.filters ?? []) {
    const before = was.filters ?? group.filterList.initial;
    if (!isEqual(stated, before.get(filter) ?? null))
      events.emit('filter', {
        group,
        column: filter.column,
        value: filter.value,
      });
  }
}
