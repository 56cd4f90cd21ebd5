import { configError } from '../support/errors';

export type Position = [lng: number, lat: number];

/** Reads `[lng, lat]`, `{ lng, lat }` or `{ lon, lat }`. */
export function positionOf(input: unknown, path: string): Position {
  const { lng, lon = lng, lat } = (input ?? {}) as Record<string, unknown>;
  const [x, y] = Array.isArray(input) ? (input as unknown[]) : [lon, lat];
  if (!Number.isFinite(x) || !Number.isFinite(y)) {
    throw configError(
      path,
      `expected [lng, lat], not ${JSON.stringify(input)}`,
    );
  }
  if (Math.abs(y as number) > 90) {
    throw configError(
      path,
      `${String(y)} is no latitude; the order is [lng, lat]`,
    );
  }
  return [x, y] as Position;
}

export function positionsOf(
  input: unknown,
  path: string,
  least = 0,
): Position[] {
  if (!Array.isArray(input) || input.length < least) {
    throw configError(
      path,
      `expected a list of ${least > 0 ? `at least ${least} ` : ''}[lng, lat]`,
    );
  }
  return input.map((item, index) => positionOf(item, `${path}[${index}]`));
}

/** Brings a longitude from any copy of the world into the range from -180 to 180. */
export function wrapLongitude(lng: number): number {
  return lng - 360 * Math.round(lng / 360);
}
