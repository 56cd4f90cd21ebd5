import type { LngLatLike } from '../../core/engine/types';
import { positionOf, wrapLongitude } from '../../lib/geometry/positions';
import { messageOf } from '../../lib/support/errors';
import { isDictionary, isList } from '../../lib/support/objects';
import { JsonService, type ServiceOptions } from './json-service';

/** Nominatim returns no more results than this. */
const MOST_RESULTS = 40;
/**
 * A box wider than this many degrees is taken to go round the world. It is
 * under 360, as islands on both sides of the antimeridian leave a gap.
 */
const ROUND_THE_WORLD = 330;
const POLAR_LATITUDE = 85;

export interface Place {
  name: string;
  lngLat: [number, number];
  /** `[west, south, east, north]`. Across the antimeridian the width is an estimate, and may pass ±180. */
  bounds: [number, number, number, number] | undefined;
  /** The data's credit, which should be shown with it. */
  licence: string | undefined;
  /** The server's own record. */
  raw: Record<string, unknown>;
}

export interface GeocoderOptions extends ServiceOptions {
  /** Sent with every search, such as `countrycodes`, `accept-language` or `email`. */
  params?: Record<string, string>;
}

export interface Geocoder {
  search(
    query: string,
    options?: { limit?: number; signal?: AbortSignal },
  ): Promise<Place[]>;
  /** Resolves to undefined where there is no address, such as at sea. */
  reverse(
    lngLat: LngLatLike,
    options?: { signal?: AbortSignal },
  ): Promise<Place | undefined>;
}

/** Finds places on a server that speaks Nominatim's API. */
export function createGeocoder(options: GeocoderOptions): Geocoder {
  const service = new JsonService('the place search', options);
  const common = { ...options.params, format: 'jsonv2' };

  return {
    async search(
      query,
      { limit = 5, signal = new AbortController().signal } = {},
    ) {
      const q = query.trim();
      if (!q) return [];
      const params = {
        ...common,
        q,
        limit: String(Math.min(limit, MOST_RESULTS)),
      };
      return service.get('search', params, signal, (reply, response) => {
        if (!isList(reply)) throw refusal(reply, response);
        return reply.flatMap((record) => placeOf(record) ?? []);
      });
    },

    async reverse(lngLat, { signal = new AbortController().signal } = {}) {
      const [lng, lat] = positionOf(lngLat, 'reverse');
      const lon = wrapLongitude(lng);
      const params = { ...common, lat: lat.toFixed(6), lon: lon.toFixed(6) };
      return service.get('reverse', params, signal, (reply, response) => {
        // Nominatim sends "Unable to geocode" with status 200, and that means
        // no place rather than a failure.
        if (!response.ok) throw refusal(reply, response);
        return placeOf(reply);
      });
    },
  };
}

function placeOf(record: unknown): Place | undefined {
  if (!isDictionary(record) || record['lat'] === undefined) return undefined;
  const {
    display_name: name = '',
    licence,
    boundingbox,
  } = record as {
    display_name?: string;
    licence?: string;
    boundingbox?: string[];
  };
  const lngLat: Place['lngLat'] = [
    Number(record['lon']),
    Number(record['lat']),
  ];
  return {
    name,
    licence,
    lngLat,
    bounds: boundsOf((boundingbox ?? []).map(Number), lngLat),
    raw: record,
  };
}

/**
 * Nominatim's box for a place on both sides of the antimeridian goes round the world, and so
 * tells only its height. Such a place is taken to be about as wide as it is high.
 */
function boundsOf(box: number[], [lng, lat]: Place['lngLat']): Place['bounds'] {
  if (box.length < 4) return undefined;
  const [south, north, west, east] = box as [number, number, number, number];
  const circlesPole = south <= -POLAR_LATITUDE || north >= POLAR_LATITUDE;
  if (east - west < ROUND_THE_WORLD || circlesPole)
    return [west, south, east, north];
  const reach = Math.min(
    90,
    (north - south) / 2 / Math.cos((lat * Math.PI) / 180),
  );
  return [lng - reach, south, lng + reach, north];
}

function refusal(reply: unknown, { status }: Response): Error {
  const reason = isDictionary(reply) && reply['error'];
  return new Error(
    `the place search answered ${status}${reason ? `: ${messageOf(reason)}` : ''}`,
  );
}
