import { idOf } from '../../core/config/collection';
import type { LayerSpec } from '../../core/config/normal-form';
import { writtenLayer } from '../../core/config/read-layers';
import { configError, unknownName } from '../../lib/support/errors';
import { isDictionary, isList } from '../../lib/support/objects';
import { atRest, presenceOf } from './conditions';
import {
  inline,
  legacyStops,
  operatorOf,
  pairsOf,
  type Pair,
} from './expressions';

/**
 * The `[input, output]` pairs of a layer's main colour, or of `property`. The
 * list is empty for a value with no stops.
 */
export function extractLayerStopsFor(
  layerId: string,
  config: object,
  property?: string,
): Pair[] {
  if (!isDictionary(config)) {
    throw configError(
      'extract-layer-stops-for',
      "expected a layer group's config after the layer id",
    );
  }
  const id = idOf(config) ?? 'extract-layer-stops-for';
  const spec = layerIn(config['layers'], layerId, id);

  const style = { ...spec.layout, ...spec.paint };
  const names = property
    ? [property]
    : spec.type === 'symbol'
      ? ['icon-color', 'text-color']
      : [`${spec.type}-color`];
  return (
    names
      .map((name) => stopsOf(inline(style[name])))
      .find((stops) => stops.length > 0) ?? []
  );
}

/** Only a layer's style matters here, so it needs no source. */
function layerIn(
  entries: unknown,
  layerId: string,
  groupId: string,
): LayerSpec {
  const layers = isList(entries)
    ? entries.filter(isDictionary).map(writtenLayer)
    : [];
  const index = layers.findIndex((layer) => idOf(layer) === layerId);
  if (index < 0) {
    const known = layers.flatMap((layer) => idOf(layer) ?? []);
    throw configError(groupId, unknownName('layer', layerId, known));
  }
  const layer = layers[index] as LayerSpec;
  if (!layer.type) throw configError(groupId, `layer "${layerId}" has no type`);
  return layer;
}

function stopsOf(value: unknown): Pair[] {
  if (isDictionary(value)) return legacyStops(value);
  if (!isList(value)) return [];
  const operator = operatorOf(value);
  if (operator === 'step') return pairsOf([null, ...value.slice(2)]);
  if (operator.startsWith('interpolate')) return pairsOf(value.slice(3));
  if (operator === 'match') {
    return pairsOf(value.slice(2, -1)).flatMap(([labels, output]) =>
      [labels].flat().map((label): Pair => [label, output]),
    );
  }
  if (operator === 'coalesce' || operator === 'to-color')
    return stopsOf(value[1]);
  if (operator !== 'case') return [];
  const taken = pairsOf(value.slice(1, -1)).find(
    ([test]) => presenceOf(test)?.isPresent ?? atRest(test),
  );
  return stopsOf(taken ? taken[1] : value.at(-1));
}
