import type { Position } from '../../lib/geometry/positions';
import { EARTH_RADIUS, lengthOf, RADIANS } from '../../lib/geometry/sphere';
import type { Shape } from './shape';

/** Lengths are in metres, and areas in square metres. */
export interface Measures {
  length?: number;
  area?: number;
  perimeter?: number;
  radius?: number;
}

export function measure({ kind, positions, radius = 0 }: Shape): Measures {
  if (kind === 'point') return {};
  if (kind === 'line') return { length: lengthOf(positions) };
  if (kind === 'rectangle') return measureRectangle(positions);
  if (kind === 'polygon') {
    const ring = [...positions, positions[0]!];
    return { area: areaOf(ring), perimeter: lengthOf(ring) };
  }
  const arc = radius / EARTH_RADIUS;
  return {
    area: 4 * Math.PI * (EARTH_RADIUS * Math.sin(arc / 2)) ** 2,
    perimeter: 2 * Math.PI * EARTH_RADIUS * Math.sin(arc),
    radius,
  };
}

/** A rectangle's top and bottom edges follow parallels, not great circles. */
function measureRectangle(corners: Position[]): Measures {
  const [west = 0, south = 0, east = 0, north = 0] = corners
    .flat()
    .map((degrees) => degrees * RADIANS);
  const width = (east - west) * EARTH_RADIUS;
  return {
    area: width * EARTH_RADIUS * (Math.sin(north) - Math.sin(south)),
    perimeter:
      width * (Math.cos(north) + Math.cos(south)) +
      2 * EARTH_RADIUS * (north - south),
  };
}

/** Sums the signed areas between each edge and the equator. */
function areaOf(ring: Position[]): number {
  const halfTan = (degrees: number): number =>
    Math.tan((degrees * RADIANS) / 2);
  const excess = ring.slice(1).reduce((sum, [lng, lat], index) => {
    const [lastLng, lastLat] = ring[index]!;
    const [a, b] = [halfTan(lastLat), halfTan(lat)];
    return sum + 2 * Math.atan2(halfTan(lng - lastLng) * (a + b), 1 + a * b);
  }, 0);
  return Math.abs(excess) * EARTH_RADIUS ** 2;
}
