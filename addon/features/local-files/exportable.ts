import type { Layer, Source } from '../../core/config/normal-form';
import { shownLayers } from '../../core/plan/layer-spec';
import type { MapSession } from '../../core/session/map-session';
import type { GroupModel } from '../../core/state/group-model';

/** The sources that the browser can hold whole, with the layers that draw each. */
export function exportableSources(
  { planner }: MapSession,
  group: GroupModel,
): Map<Source, Layer[]> {
  const found = new Map<Source, Layer[]>();
  for (const layer of shownLayers(group)) {
    if (layer.standsFor) continue;
    const source = group.sourceOf(layer);
    if (source?.spec.type === 'geojson' && !planner.providers.for(source.spec))
      found.set(source, [...(found.get(source) ?? []), layer]);
  }
  return found;
}
