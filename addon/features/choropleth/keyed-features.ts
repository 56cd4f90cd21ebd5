import type { Feature, FeatureCollection } from 'geojson';
import { featuresOf } from '../../lib/geometry/features';
import { collectionOf, isOnePage } from '../../lib/geometry/paging';
import { ID_PROPERTY } from '../../lib/joins/cells';
import { KeyIndex, TEXT_MARK } from '../../lib/joins/matcher';
import { ownValue } from '../../lib/support/objects';
import type { Pacer } from '../../lib/support/pacer';
import { inSlices, type Steps } from '../../lib/support/steps';

export interface KeyedFeatures {
  data: FeatureCollection;
  promoteId: string;
  keys: KeyIndex;
}

/** GeoJSON made ready for feature state, with every feature's key. */
export async function keyFeatures(
  geojson: unknown,
  property: string | undefined,
  pacer: Pacer,
): Promise<KeyedFeatures> {
  const promoteId = property ?? ID_PROPERTY;
  const given = featuresOf(geojson);
  const features: Feature[] = property ? given : [];
  const keys = new KeyIndex();
  await pacer.each(given, (feature) => {
    let { properties } = feature;
    if (!property) {
      properties = { ...properties, [ID_PROPERTY]: feature.id };
      features.push({ ...feature, properties });
    }
    const key = ownValue(properties, promoteId) as
      string | number | null | undefined;
    if ((key ?? null) !== null) keys.add(String(key));
  });

  const [firstKey] = keys;
  if (firstKey === undefined && features[0]) {
    const known = Object.keys(given[0]?.properties ?? {}).join(', ') || 'none';
    const lack = property
      ? `no feature has "${property}"`
      : 'the features have no ids; set featureKey';
    throw new Error(`${lack} (properties: ${known})`);
  }
  const data = collectionOf(features, isOnePage(geojson));
  return inSlices(keptApart({ data, promoteId, keys }), pacer);
}

/**
 * Engines draw ids that are equal as numbers, such as `1.1` and `1.10`, with
 * one feature state. Such keys are marked as text, in a property of our own.
 */
function* keptApart(keyed: KeyedFeatures): Steps<KeyedFeatures> {
  const firstByNumber = new Map<number, string>();
  const clashing = new Set<string>();
  for (const key of keyed.keys) {
    yield;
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
  const features: Feature[] = [];
  for (const feature of keyed.data.features) {
    const id = idOf<unknown>(ownValue(feature.properties, keyed.promoteId));
    const properties = { ...feature.properties, [ID_PROPERTY]: id };
    features.push({ ...feature, properties });
    yield;
  }
  const keys = new KeyIndex();
  for (const key of keyed.keys) yield keys.add(idOf(key));
  const data = collectionOf(features, isOnePage(keyed.data));
  return { data, promoteId: ID_PROPERTY, keys };
}
