import type { Feature, Geometry, Position } from 'geojson';
import polylabel from 'polylabel';

type Polygon = Position[][];

/** Finds the point farthest from the edges of a region's largest polygon, and that polygon's area. */
export function labelPoint(
  features: readonly Feature[],
): { point: Position; area: number } | undefined {
  const [largest] = features
    .flatMap(({ geometry }) => polygonsOf(geometry))
    .map((polygon) => ({ polygon, area: areaOf(polygon[0] ?? []) }))
    .sort((a, b) => b.area - a.area);
  if (!largest?.area) return undefined;
  const [x, y] = polylabel(largest.polygon, precisionFor(largest.polygon[0]!));
  return { point: [x, y], area: largest.area };
}

function polygonsOf(geometry: Geometry | null): Polygon[] {
  if (geometry?.type === 'GeometryCollection')
    return geometry.geometries.flatMap(polygonsOf);
  if (geometry?.type === 'MultiPolygon') return geometry.coordinates;
  return geometry?.type === 'Polygon' ? [geometry.coordinates] : [];
}

function areaOf(ring: Position[]): number {
  let twice = 0;
  ring.forEach(([x = 0, y = 0], at) => {
    const [nextX = 0, nextY = 0] = ring[(at + 1) % ring.length]!;
    twice += x * nextY - nextX * y;
  });
  return Math.abs(twice) / 2;
}

/** A region may be a block or a continent, so the precision follows its size. The floor bounds the work on a sliver. */
function precisionFor(ring: Position[]): number {
  const sides = [0, 1].map(
    (axis) =>
      ring.reduce((most, point) => Math.max(most, point[axis]!), -Infinity) -
      ring.reduce((least, point) => Math.min(least, point[axis]!), Infinity),
  );
  return Math.max(Math.min(...sides) / 100, Math.max(...sides) / 10_000);
}
