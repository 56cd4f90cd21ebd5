import { combineFilters } from '../../lib/filters/to-expression';
import type { PlannedLayer } from './types';

const FEATURELESS_TYPES = /^(raster|hillshade|color-relief)/;

/** The layer with only the features that pass these GL expressions. */
export function addConditions(
  layer: PlannedLayer,
  conditions: readonly unknown[],
): PlannedLayer {
  const { spec, source } = layer;
  if (!layer.sourceId || FEATURELESS_TYPES.test(spec.type)) return layer;
  if (conditions.length === 0) return layer;

  // A cluster has none of its points' properties, so they are filtered first.
  if (source?.spec['cluster']) {
    const filter = combineFilters(source.spec['filter'], conditions);
    return {
      ...layer,
      source: { ...source, spec: { ...source.spec, filter } },
    };
  }
  return {
    ...layer,
    spec: { ...spec, filter: combineFilters(spec['filter'], conditions) },
  };
}
