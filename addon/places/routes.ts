import type { LineString } from 'geojson';
import { wrapLongitude, type Position } from '../geometry/positions';
import { lengthOf } from '../geometry/sphere';
import type { JsonService } from './json-service';

export interface FoundRoute {
  points: Position[];
  /** In metres. */
  distance: number;
  /** In seconds. */
  duration: number | undefined;
}

interface OsrmReply {
  code?: string;
  message?: string;
  routes?: { geometry: LineString; distance: number; duration: number }[];
}

/** `speed` is in metres a second. */
export function straightRoute(
  points: Position[],
  speed: number | undefined,
): FoundRoute {
  const distance = lengthOf(points);
  return { points, distance, duration: speed ? distance / speed : undefined };
}

export function roadRoute(
  osrm: JsonService,
  profile: string,
  points: Position[],
  signal: AbortSignal,
): Promise<FoundRoute> {
  const coordinates = points
    .map(([lng, lat]) => `${wrapLongitude(lng).toFixed(6)},${lat.toFixed(6)}`)
    .join(';');
  const path = `route/v1/${encodeURIComponent(profile)}/${coordinates}`;

  return osrm.get(
    path,
    { overview: 'full', geometries: 'geojson' },
    signal,
    (reply, { status }) => {
      const { code, message, routes } = (reply ?? {}) as OsrmReply;
      const [route] = code === 'Ok' ? (routes ?? []) : [];
      if (!route)
        throw new Error(
          `no route (${code ?? status})${message ? `: ${message}` : ''}`,
        );
      return {
        points: route.geometry.coordinates as Position[],
        distance: route.distance,
        duration: route.duration,
      };
    },
  );
}

/** One frame of a dash that moves along its line. Engines have no dash offset, so the pattern is turned. */
export function movingDash(frame: number, frames: number): number[] {
  const [dash, gap] = [2, 2];
  const shift = ((frame % frames) * (dash + gap)) / frames;
  return shift <= gap
    ? [0, shift, dash, gap - shift]
    : [shift - gap, gap, dash + gap - shift, 0];
}
