import type { LineString } from 'geojson';
import { wrapLongitude, type Position } from '../../lib/geometry/positions';
import { lengthOf } from '../../lib/geometry/sphere';
import type { JsonService } from './json-service';

export interface FoundRoute {
  points: Position[];
  /** In metres. */
  distance: number;
  /** In seconds. */
  duration: number | undefined;
}

interface OsrmRoute {
  geometry: LineString;
  distance: number;
  duration: number;
  legs?: { steps?: { mode?: string }[] }[];
}

interface OsrmReply {
  code?: string;
  message?: string;
  routes?: OsrmRoute[];
  /** `distance` is how far each waypoint was moved to reach a road, in metres. */
  waypoints?: { distance?: number }[];
}

export interface RoadOptions {
  profile: string;
  /** The furthest that a waypoint may be from a road, in metres. */
  snapDistance: number;
}

/** The modes of travel that OSRM reports, with the profile names that ask for each. */
const MODES = [
  { profile: /^(foot|walk|hik|pedestrian)/i, modes: ['walking'] },
  { profile: /^(bike|bicycl|cycl)/i, modes: ['cycling', 'pushing bike'] },
];
const TELLING_MODES = ['driving', ...MODES.flatMap(({ modes }) => modes)];

/** `speed` is in metres a second. */
export function straightRoute(
  points: Position[],
  speed: number | undefined,
): FoundRoute {
  const distance = lengthOf(points);
  return { points, distance, duration: speed ? distance / speed : undefined };
}

export async function roadRoute(
  osrm: JsonService,
  points: Position[],
  { profile, snapDistance }: RoadOptions,
  signal: AbortSignal,
): Promise<FoundRoute> {
  const coordinates = points
    .map(([lng, lat]) => `${wrapLongitude(lng).toFixed(6)},${lat.toFixed(6)}`)
    .join(';');
  const path = `route/v1/${encodeURIComponent(profile)}/${coordinates}`;
  // `driving` is not checked, as people also write it for whichever profile a server has.
  const wanted = MODES.find((each) => each.profile.test(profile))?.modes;

  const { route, waypoints = [] } = await osrm.get(
    path,
    { overview: 'full', geometries: 'geojson', steps: wanted && 'true' },
    signal,
    (reply, { status }) => {
      const { code, message, routes, waypoints } = (reply ?? {}) as OsrmReply;
      const [route] = code === 'Ok' ? (routes ?? []) : [];
      if (!route)
        throw new Error(
          `no route (${code ?? status})${message ? `: ${message}` : ''}`,
        );
      return { route, waypoints };
    },
  );
  if (wanted) checkMode(route, profile, wanted);
  // OSRM moves a waypoint to the nearest road, even from the middle of an ocean.
  waypoints.forEach(({ distance = 0 }, index) => {
    if (distance <= snapDistance) return;
    throw new Error(
      `waypoint ${index + 1} is ${Math.round(distance)} m from the nearest road, and @snapDistance is ${snapDistance} m`,
    );
  });
  const { geometry, distance, duration } = route;
  return { points: geometry.coordinates as Position[], distance, duration };
}

/**
 * Throws if the route is for another mode of travel. An OSRM server has one
 * profile, and uses it whichever profile the URL names.
 */
function checkMode(
  { legs = [] }: OsrmRoute,
  profile: string,
  wanted: string[],
): void {
  const used = legs
    .flatMap(({ steps = [] }) => steps.map(({ mode = '' }) => mode))
    .filter((mode) => TELLING_MODES.includes(mode));
  if (used.length === 0 || used.some((mode) => wanted.includes(mode))) return;
  throw new Error(
    `the server gave a ${used[0]} route for the profile "${profile}"; give the @endpoint of a server that has that profile`,
  );
}

/**
 * One frame of a dash that moves along its line. Engines have no dash offset,
 * so the pattern itself is rotated.
 */
export function movingDash(frame: number, frames: number): number[] {
  const [dash, gap] = [2, 2];
  const shift = ((frame % frames) * (dash + gap)) / frames;
  return shift <= gap
    ? [0, shift, dash, gap - shift]
    : [shift - gap, gap, dash + gap - shift, 0];
}
