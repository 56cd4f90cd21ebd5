import type { LineString, Point, Polygon } from 'geojson';
import type { Position } from '../../lib/geometry/positions';
import { ellipseRing } from '../../lib/geometry/sphere';

export const KINDS = [
  'point',
  'line',
  'polygon',
  'rectangle',
  'circle',
] as const;
export type Kind = (typeof KINDS)[number];

/** Six decimals of a degree are about 10 cm. */
export const DECIMALS = 6;

export interface Shape {
  kind: Kind;
  /**
   * A polygon does not repeat its first position. A rectangle has its
   * south-west and north-east corners, and a circle has its centre.
   */
  positions: Position[];
  /** A circle's radius, in metres. */
  radius?: number;
}

export type Outline = Point | LineString | Polygon;

/** Adding zero turns -0 into 0. */
export function round(value: number, decimals = DECIMALS): number {
  return Number(value.toFixed(decimals)) + 0;
}

export function roundPosition([lng, lat]: readonly number[]): Position {
  return [round(lng!), round(lat!)];
}

/** Whether a shape has the positions that its kind needs, and all are valid coordinates. */
export function isWhole({ kind, positions, radius }: Shape): boolean {
  const { length } = positions;
  const hasEnough = {
    point: length === 1,
    line: length >= 2,
    polygon: length >= 3,
    rectangle:
      length === 2 &&
      positions[0]!.every((least, axis) => least < positions[1]![axis]!),
    // A radius of half the Earth's circumference would cover the whole globe.
    circle: length === 1 && radius! > 0 && radius! < 20_000_000,
  }[kind];
  const isOnEarth = ([lng, lat]: Position): boolean =>
    Math.abs(lng) <= 180 && Math.abs(lat) <= 90;
  return hasEnough && positions.every(isOnEarth);
}

export function geometryOf(shape: Shape): Outline {
  const { kind, positions } = shape;
  if (kind === 'point') return { type: 'Point', coordinates: positions[0]! };
  if (kind === 'line') return { type: 'LineString', coordinates: positions };
  return { type: 'Polygon', coordinates: [anticlockwise(ringOf(shape))] };
}

function ringOf({ kind, positions, radius = 0 }: Shape): Position[] {
  const [first, second] = positions as [Position, Position];
  if (kind === 'circle')
    return ellipseRing(first, radius, radius).map(roundPosition);
  if (kind === 'polygon') return [...positions, first];
  return [first, [second[0], first[1]], second, [first[0], second[1]], first];
}

/** Winds a ring anticlockwise, as GeoJSON asks of an outer ring. */
function anticlockwise(ring: Position[]): Position[] {
  const turn = ring.slice(1).reduce((sum, [x, y], index) => {
    const [lastX, lastY] = ring[index]!;
    return sum + (x - lastX) * (y + lastY);
  }, 0);
  return turn > 0 ? [...ring].reverse() : ring;
}
