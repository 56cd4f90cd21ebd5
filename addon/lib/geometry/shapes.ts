import type { LineString, Polygon } from 'geojson';
import { configError } from '../support/errors';
import { positionOf, positionsOf, type Position } from './positions';
import { ellipseRing } from './sphere';

export function polyline(points: unknown): LineString {
  return { type: 'LineString', coordinates: positionsOf(points, '@points') };
}

/** Builds a polygon, and closes any ring that is open. */
export function polygon(
  points: unknown,
  holes: readonly unknown[] = [],
): Polygon {
  const rings = [
    positionsOf(points, '@points', 3),
    ...holes.map((hole, index) => positionsOf(hole, `@holes[${index}]`, 3)),
  ];
  const close = (ring: Position[]): Position[] =>
    ring[0]!.join() === ring.at(-1)!.join() ? ring : [...ring, ring[0]!];
  return { type: 'Polygon', coordinates: rings.map(close) };
}

export function rectangle(bounds: unknown): Polygon {
  return polygon(cornersOf(bounds));
}

export function ellipse(
  center: unknown,
  radii: Record<string, unknown>,
  rotation = 0,
): Polygon {
  if (!Number.isFinite(rotation))
    throw configError(
      '@rotation',
      `expected degrees, not ${JSON.stringify(rotation)}`,
    );
  const [radiusX, radiusY = radiusX] = Object.entries(radii).map(
    ([name, metres]) => {
      if (Number.isFinite(metres) && Number(metres) >= 0) return Number(metres);
      throw configError(name, `expected metres, not ${JSON.stringify(metres)}`);
    },
  );
  return {
    type: 'Polygon',
    coordinates: [
      ellipseRing(positionOf(center, '@center'), radiusX!, radiusY!, rotation),
    ],
  };
}

/**
 * The corners of `bounds`, clockwise from the north-west. If west is greater
 * than east, the box crosses the antimeridian.
 */
export function cornersOf(bounds: unknown): Position[] {
  const numbers = Array.isArray(bounds) ? (bounds as unknown[]).flat() : [];
  if (numbers.length !== 4)
    throw configError('@bounds', 'expected [west, south, east, north]');
  const [west, south] = positionOf(numbers.slice(0, 2), '@bounds');
  const [given, north] = positionOf(numbers.slice(2), '@bounds');
  const east = given < west ? given + 360 : given;
  return [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
}
