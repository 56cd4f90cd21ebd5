import type { Feature, FeatureCollection } from 'geojson';
import { featuresOf } from '../../lib/geometry/features';
import { collectionOf, isOnePage } from '../../lib/geometry/paging';
import { ID_PROPERTY } from '../../lib/joins/cells';
import { TEXT_MARK } from '../../lib/joins/matcher';
import { ownValue } from '../../lib/support/objects';

export interface KeyedFeatures {
  data: FeatureCollection;
  promoteId: string;
  keys: string[];
}

/** GeoJSON made ready for feature state, with every feature's key. */
export function keyFeatures(
  geojson: unknown,
  property: string | undefined,
): KeyedFeatures {
  const promoteId = property ?? ID_PROPERTY;
  const given = featuresOf(geojson);
  const features = property
    ? given
    : given.map((feature): Feature => ({
        ...feature,
        properties: { ...feature.properties, [ID_PROPERTY]: feature.id },
      }));
  const keys = features.flatMap(({ properties }) => {
    const key = ownValue(properties, promoteId) as
      string | number | null | undefined;
    return (key ?? null) === null ? [] : String(key);
  });

  if (keys.length === 0 && features[0]) {
    const known = Object.keys(given[0]?.properties ?? {}).join(', ') || 'none';
    const lack = property
      ? `no feature has "${property}"`
      : 'the features have no ids; set featureKey';
    throw new Error(`${lack} (properties: ${known})`);
  }
  const data = collectionOf(features, isOnePage(geojson));
  return keptApart({ data, promoteId, keys });
}

/**
 * Engines draw ids that are equal as numbers, such as `1.1` and `1.10`, with
 * one feature state. Such keys are marked as text, in a property of our own.
 */
function keptApart(keyed: KeyedFeatures): KeyedFeatures {
  const firstByNumber = new Map<number, string>();
  const clashing = new Set<string>();
  for (const key of keyed.keys) {
    const number = Number(key);
    if (Number.isNaN(number)) continue;
    const first = firstByNumber.get(number);
    if (first === undefined) firstByNumber.set(number, key);
    else if (first !== key) clashing.add(first).add(key);
  }
  if (clashing.size === 0) return keyed;

  const idOf = <Key>(key: Key): Key | string =>
    typeof key === 'string' && clashing.has(key) && key !== String(Number(key))
      ? key + TEXT_MARK
      : key;
  const features = keyed.data.features.map((feature): Feature => {
    const id = idOf<unknown>(ownValue(feature.properties, keyed.promoteId));
    return {
      ...feature,
      properties: { ...feature.properties, [ID_PROPERTY]: id },
    };
  });
  return {
    data: collectionOf(features, isOnePage(keyed.data)),
    promoteId: ID_PROPERTY,
    keys: keyed.keys.map(idOf),
  };
}
