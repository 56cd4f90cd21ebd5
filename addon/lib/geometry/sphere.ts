// These distances and shapes assume a spherical Earth, which is accurate to about 0.5%.
import type { Position } from './positions';

export const EARTH_RADIUS = 6_371_008.8;
export const RADIANS = Math.PI / 180;
const RING_STEPS = 96;

export function metresBetween(
  [lng1, lat1]: Position,
  [lng2, lat2]: Position,
): number {
  const haversine = (degrees: number): number =>
    Math.sin((degrees * RADIANS) / 2) ** 2;
  const share =
    haversine(lat2 - lat1) +
    Math.cos(lat1 * RADIANS) *
      Math.cos(lat2 * RADIANS) *
      haversine(lng2 - lng1);
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, share)));
}

export function lengthOf(line: readonly Position[]): number {
  return line
    .slice(1)
    .reduce(
      (sum, position, index) => sum + metresBetween(line[index]!, position),
      0,
    );
}

/**
 * The position `metres` away along `bearing`. Its longitude is not wrapped, so
 * a shape stays whole across the antimeridian.
 */
export function travel(
  [lng, lat]: Position,
  metres: number,
  bearing: number,
): Position {
  const [arc, heading, start] = [
    metres / EARTH_RADIUS,
    bearing * RADIANS,
    lat * RADIANS,
  ];
  const sinEnd =
    Math.sin(start) * Math.cos(arc) +
    Math.cos(start) * Math.sin(arc) * Math.cos(heading);
  const east = Math.atan2(
    Math.sin(heading) * Math.sin(arc) * Math.cos(start),
    Math.cos(arc) - Math.sin(start) * sinEnd,
  );
  return [lng + east / RADIANS, Math.asin(sinEnd) / RADIANS];
}

/**
 * The outline of an ellipse. The radii are in metres, east–west and
 * north–south, before a clockwise `rotation` in degrees.
 */
export function ellipseRing(
  center: Position,
  radiusX: number,
  radiusY: number,
  rotation = 0,
): Position[] {
  const ring = Array.from({ length: RING_STEPS }, (_, step) => {
    const angle = (2 * Math.PI * step) / RING_STEPS;
    const [east, north] = [
      radiusX * Math.cos(angle),
      radiusY * Math.sin(angle),
    ];
    return travel(
      center,
      Math.hypot(east, north),
      Math.atan2(east, north) / RADIANS + rotation,
    );
  });
  return [...ring, ring[0]!];
}
