import type { LngLat } from '../../core/engine/types';
import { wrapLongitude } from '../../lib/geometry/positions';
import type { Camera } from '../../core/state/types';
import { cameraCodec } from '../../core/url/codecs';
import {
  formatAddress,
  pairOf,
  parseAddress,
} from '../../core/url/query-string';

/** Latitude first, as search boxes take it, to about a metre. */
export function formatCoordinates({ lng, lat }: LngLat): string {
  return [lat, wrapLongitude(lng)]
    .map((degrees) => Number(degrees.toFixed(5)).toFixed(5))
    .join(', ');
}

/** The link with another camera in the param `name`. */
export function withCamera(link: string, name: string, camera: Camera): string {
  const address = parseAddress(link);
  // Ember's hash location keeps the route and its params in the fragment.
  if (address.fragment.startsWith('/')) {
    const fragment = withCamera(address.fragment, name, camera);
    return formatAddress({ ...address, fragment });
  }
  const others = address.pairs.filter((pair) => pair.name !== name);
  const pairs = [...others, pairOf(name, cameraCodec.format(camera))];
  return formatAddress({ ...address, pairs });
}
