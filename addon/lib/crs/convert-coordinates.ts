import type { Position } from 'geojson';
import { configError, JaneError, messageOf } from '../support/errors';
import { isList } from '../support/objects';
import { isCrs, WGS84, type Crs } from './codes';
import type { CoordinateSystem } from './system';

/**
 * Converts a position from one coordinate system to another, by default WGS 84.
 * East or longitude always comes first, and a height is kept as it is.
 */
export async function convertCoordinates(
  position: readonly number[],
  from: Crs,
  to: Crs = WGS84,
): Promise<Position> {
  const isPosition =
    isList(position) && position.length > 1 && position.every(Number.isFinite);
  if (!isPosition) throw configError('position', 'expected [x, y], as numbers');
  const [source, target] = await Promise.all([
    systemOf(from, 'from'),
    systemOf(to, 'to'),
  ]);
  const [x = NaN, y = NaN, ...rest] = position;
  const degrees = source.toWgs84([x, y]);
  const isOnEarth = Math.abs(degrees[0]) <= 360 && Math.abs(degrees[1]) <= 90;
  const converted = isOnEarth ? target.fromWgs84(degrees) : [NaN];
  if (converted.every(Number.isFinite)) return [...converted, ...rest];
  throw configError(
    'position',
    `[${x}, ${y}] is outside what \`${isOnEarth ? 'to' : 'from'}\` covers. East or longitude comes first`,
  );
}

async function systemOf(crs: Crs, path: string): Promise<CoordinateSystem> {
  if (!isCrs(crs))
    throw configError(path, 'expected an EPSG code, a PROJ string or WKT');
  const { loadSystem } = await import('./system');
  try {
    return await loadSystem(crs);
  } catch (error) {
    if (error instanceof JaneError) throw error;
    const name = JSON.stringify(String(crs).slice(0, 40));
    throw configError(path, `${name} cannot be used, as ${messageOf(error)}`);
  }
}
