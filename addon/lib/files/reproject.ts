import { codeOf, WGS84, type Crs } from '../crs/codes';
import type { CoordinateSystem, Pair } from '../crs/system';
import { JaneError, messageOf } from '../support/errors';
import { isDictionary, isList } from '../support/objects';
import { quoted, tableError } from '../tables/errors';
import { numberOf } from './geometry';
import type { Reading } from './reading';

/** The steps in a degree that are kept, each about a millimetre. More digits would only weigh. */
const STEPS = 1e8;

/** What a file says of its own coordinates. */
export interface Declared {
  crs: Crs | undefined;
  /** Whether all of them could be degrees. It is only asked where that matters. */
  fitsDegrees: () => boolean;
}

/**
 * Has the features that follow converted to WGS 84, from the system of the
 * `crs` option or else from the one that the file declares.
 */
export async function useCrs(
  { options, found }: Reading,
  declared: Declared,
): Promise<void> {
  const crs = options.crs ?? declared.crs;
  if (crs === undefined || codeOf(crs) === WGS84) return;
  const name = quoted(/^\s*\w+\["([^"]+)"/.exec(`${crs}`)?.[1] ?? `${crs}`);
  // Tools that convert a file to degrees often leave its old label on it.
  const mayBeStale = (): boolean =>
    options.crs === undefined && declared.fitsDegrees();
  const ignore = (): void =>
    found.warn(
      `The file names the coordinate system ${name}, but its coordinates look like degrees, and were read as WGS 84.`,
    );

  const { loadSystem } = await import('../crs/system');
  try {
    const system = await loadSystem(crs);
    if (system.isProjected && mayBeStale()) return ignore();
    found.projector = {
      convert: (geometry) => reproject(geometry, system),
      caveat: () => system.caveat,
    };
  } catch (error) {
    if (error instanceof JaneError) throw error;
    if (mayBeStale()) return ignore();
    options.onQuestion?.({ topic: 'crs', answers: [], isAssumed: false });
    throw tableError(
      'file',
      `the coordinate system ${name} cannot be used, as ${messageOf(error)}. Set \`crs\` to another code or a PROJ string, or save the file in WGS 84 (EPSG:4326)`,
      error,
    );
  }
}

/** Whether every position in some features, geometries or coordinates could be in degrees. */
export function fitsDegrees(part: unknown): boolean {
  if (isDictionary(part)) {
    const { geometry, geometries, coordinates } = part;
    return fitsDegrees(geometry ?? geometries ?? coordinates);
  }
  if (!isList(part)) return true;
  if (typeof part[0] === 'object') return part.every(fitsDegrees);
  return !(
    Math.abs(numberOf(part[0])) > 360 || Math.abs(numberOf(part[1])) > 91
  );
}

/** Converts a geometry in place. What is not valid is left for the check that follows. */
function reproject(geometry: unknown, system: CoordinateSystem): void {
  if (!isDictionary(geometry)) return;
  const { geometries, coordinates } = geometry;
  if (isList(geometries))
    for (const part of geometries) reproject(part, system);
  else geometry['coordinates'] = converted(coordinates, system);
}

/** Positions are replaced and not changed, as a ring may hold the same one at both ends. */
function converted(part: unknown, system: CoordinateSystem): unknown {
  if (!isList(part)) return part;
  if (isList(part[0])) return part.map((each) => converted(each, system));
  const [x, y] = [numberOf(part[0]), numberOf(part[1])];
  if (!Number.isFinite(x + y)) return part;
  if (!system.isProjected && !fitsDegrees(part)) return part;
  const given: Pair = [x, y];
  const degrees = system.toWgs84(given);
  if (degrees === given) return part;
  const position = degrees.map((each) => Math.round(each * STEPS) / STEPS);
  return part.length > 2 ? [...position, part[2]] : position;
}
