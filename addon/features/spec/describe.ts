import type { SpecBasemap, SpecView } from './spec-types';
import type { GroupModel } from '../../core/state/group-model';
import type { MapModel } from '../../core/state/map-model';
import { withoutUnset } from '../../lib/support/objects';

/** The id of a `@basemap` that has none of its own. */
const UNLISTED = 'default';

/** In draw order. A component's unlisted groups are that component's business. */
export function groupsInSpec({ groupList }: MapModel): GroupModel[] {
  const given = new Set(groupList.given);
  return groupList.all.filter((group) => group.isListed || given.has(group));
}

export function describeBasemaps({
  basemapModel: { list, unlistedStyle: style },
}: MapModel): SpecBasemap[] | undefined {
  const all = style ? [{ id: UNLISTED, style }, ...list] : list;
  return all.length > 0 ? (all as SpecBasemap[]) : undefined;
}

export function describeView(model: MapModel): SpecView {
  const { preferred, unlistedStyle } = model.basemapModel;
  const {
    group,
    layer = '',
    key = '',
  } = model.pointer.address('selected') ?? {};
  const isInSpec = group && groupsInSpec(model).some(({ id }) => id === group);
  return withoutUnset({
    ...model.camera,
    basemap: preferred?.id ?? (unlistedStyle && UNLISTED),
    selected: isInSpec ? { group, layer, key } : undefined,
  });
}
