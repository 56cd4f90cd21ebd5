import type { Feature, FeatureCollection } from 'geojson';
import { featuresOf } from '../../lib/geometry/features';
import { collectionOf, isOnePage } from '../../lib/geometry/paging';
import { ID_PROPERTY } from '../../lib/joins/cells';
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
  return { data: collectionOf(features, isOnePage(geojson)), promoteId, keys };
}
