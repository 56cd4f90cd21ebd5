import type { LngLat } from '../../core/engine/types';
import type { Camera } from '../../core/state/types';
import { cameraCodec } from '../../core/url/codecs';
import {
  formatAddress,
  pairOf,
  parseAddress,
} from '../../core/url/query-string';
import { wrapLongitude } from '../../lib/geometry/positions';

/** Writes a position to about a metre, with the latitude first, as search boxes expect. */
export function formatCoordinates({ lng, lat }: LngLat): string {
  return [lat, wrapLongitude(lng)]
    .map((degrees) => Number(degrees.toFixed(5)).toFixed(5))
    .join(', ');
}

/** Returns the link with the camera in its param `name` replaced. */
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
