import type { Feature, Geometry, Position } from 'geojson';

type Polygon = Position[][];

/** Heights to try, as shares of the polygon's. The middle is preferred. */
const CUTS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85];

/** A point inside the largest polygon of a region, and that polygon's area. */
export function labelPoint(
  features: readonly Feature[],
): { point: Position; area: number } | undefined {
  const [largest] = features
    .flatMap(({ geometry }) => polygonsOf(geometry))
    .map((polygon) => ({ polygon, area: areaOf(polygon[0] ?? []) }))
    .sort((a, b) => b.area - a.area);
  const point = largest && pointInside(largest.polygon);
  return point && { point, area: largest.area };
}

function polygonsOf(geometry: Geometry | null): Polygon[] {
  if (geometry?.type === 'GeometryCollection')
    return geometry.geometries.flatMap(polygonsOf);
  if (geometry?.type === 'MultiPolygon') return geometry.coordinates;
  return geometry?.type === 'Polygon' ? [geometry.coordinates] : [];
}

function edgesOf(ring: Position[]): [number, number, number, number][] {
  return ring.map(([x = 0, y = 0], at) => {
    const [nextX = 0, nextY = 0] = ring[(at + 1) % ring.length]!;
    return [x, y, nextX, nextY];
  });
}

function areaOf(ring: Position[]): number {
  let twice = 0;
  for (const [x1, y1, x2, y2] of edgesOf(ring)) twice += x1 * y2 - x2 * y1;
  return Math.abs(twice) / 2;
}

/** The middle of a wide level stretch. A centroid may lie in a bay or a hole. */
function pointInside(polygon: Polygon): Position | undefined {
  const edges = polygon.flatMap(edgesOf);
  const south = edges.reduce((least, [, y]) => Math.min(least, y), Infinity);
  const north = edges.reduce((most, [, y]) => Math.max(most, y), -Infinity);
  let best: { score: number; point?: Position } = { score: 0 };

  for (const cut of CUTS) {
    const y = south + (north - south) * cut;
    const crossings = edges
      .filter(([, y1, , y2]) => y1 > y !== y2 > y)
      .map(([x1, y1, x2, y2]) => x1 + ((x2 - x1) * (y - y1)) / (y2 - y1))
      .sort((a, b) => a - b);
    for (let at = 0; at + 1 < crossings.length; at += 2) {
      const [west, east] = [crossings[at]!, crossings[at + 1]!];
      const score = (east - west) * (1 - 2 * Math.abs(cut - 0.5));
      if (score > best.score) best = { score, point: [(west + east) / 2, y] };
    }
  }
  return best.point;
}
