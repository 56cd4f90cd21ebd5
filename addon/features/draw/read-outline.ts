import type { Position } from '../../lib/geometry/positions';
import { metresBetween, RADIANS } from '../../lib/geometry/sphere';
import { isEqual } from '../../lib/support/objects';
import {
  isWhole,
  round,
  roundPosition,
  type Kind,
  type Outline,
  type Shape,
} from './shape';

/**
 * Converts an outline to a shape. Undefined if the outline is too small or has
 * too few corners for its kind.
 */
export function readOutline(kind: Kind, outline: Outline): Shape | undefined {
  const shape = shapeOf(kind, cornersOf(outline));
  return isWhole(shape) ? shape : undefined;
}

function shapeOf(kind: Kind, corners: Position[]): Shape {
  if (kind === 'circle') {
    const center = centerOf(corners);
    const total = corners.reduce(
      (sum, at) => sum + metresBetween(center, at),
      0,
    );
    const radius = total / corners.length;
    return {
      kind,
      positions: [center],
      radius: round(radius, radius < 100 ? 2 : 0),
    };
  }
  const positions = corners
    .map(roundPosition)
    // A double click puts two corners in one place.
    .filter((position, index, all) => !isEqual(position, all[index - 1]));
  if (kind !== 'rectangle') return { kind, positions };

  const corner = (pick: (...values: number[]) => number): Position => [
    pick(...positions.map(([lng]) => lng)),
    pick(...positions.map(([, lat]) => lat)),
  ];
  return { kind, positions: [corner(Math.min), corner(Math.max)] };
}

function cornersOf({ type, coordinates }: Outline): Position[] {
  if (type === 'Point') return [coordinates as Position];
  return (
    type === 'Polygon' ? coordinates[0]!.slice(0, -1) : coordinates
  ) as Position[];
}

/**
 * Averages the positions in three dimensions, as the mean of their latitudes
 * drifts towards the equator.
 */
function centerOf(ring: Position[]): Position {
  let [x, y, z] = [0, 0, 0];
  for (const [lng, lat] of ring) {
    x += Math.cos(lat * RADIANS) * Math.cos(lng * RADIANS);
    y += Math.cos(lat * RADIANS) * Math.sin(lng * RADIANS);
    z += Math.sin(lat * RADIANS);
  }
  return roundPosition([
    Math.atan2(y, x) / RADIANS,
    Math.atan2(z, Math.hypot(x, y)) / RADIANS,
  ]);
}
