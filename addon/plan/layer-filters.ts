import type { Layer } from '../config/normal-form';
import { reaches } from '../config/read-filters';
import { combineFilters } from '../filters/to-expression';
import type { ActiveFilter } from '../filters/types';
import type { ServerFilter } from '../sources/types';
import type { FilterModel } from '../state/filter-model';
import { textOf } from '../support/objects';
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

/** Equal for layers that can draw from one request. A filter that names some sets those apart. */
export function servingKey(
  layer: Layer,
  filters: readonly FilterModel[],
): string {
  const named = filters.map(({ definition }) =>
    Number(Boolean(definition.layers?.includes(layer.id))),
  );
  return `${layer.sourceId}/${named.join('').replace(/0+$/, '')}`;
}

export function serverFilters(
  layers: readonly Layer[],
  filters: readonly FilterModel[],
): ServerFilter[] {
  return filters.flatMap(({ definition, active }) => {
    const reached = layers.filter((layer) => reaches(definition, layer));
    const names = reached.flatMap(
      ({ spec }) => textOf(spec['source-layer']) ?? [],
    );
    return active && reached.length > 0
      ? { ...active, sourceLayers: [...new Set(names)] }
      : [];
  });
}
