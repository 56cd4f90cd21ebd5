import { reaches } from '../config/read-filters';
import { combineFilters } from '../filters/to-expression';
import type { ActiveFilter } from '../filters/types';
import type { FilterModel } from '../state/filter-model';
import type { PlannedLayer } from './types';

const FEATURELESS_TYPES = /^(raster|hillshade|color-relief)/;

/** Applies a group's filters in the browser. */
export function filterLayer(
  layer: PlannedLayer,
  filters: readonly FilterModel[],
): PlannedLayer {
  const { spec, source } = layer;
  if (!layer.sourceId || FEATURELESS_TYPES.test(spec.type)) return layer;
  const active: ActiveFilter[] = filters
    .filter(({ definition }) => reaches(definition, layer))
    .flatMap((filter) => filter.active ?? []);
  if (active.length === 0) return layer;

  // A cluster has none of its points' properties, so they are filtered first.
  if (source?.spec['cluster']) {
    const filter = combineFilters(source.spec['filter'], active);
    return {
      ...layer,
      source: { ...source, spec: { ...source.spec, filter } },
    };
  }
  return {
    ...layer,
    spec: { ...spec, filter: combineFilters(spec['filter'], active) },
  };
}
