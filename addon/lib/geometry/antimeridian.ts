// An engine joins positions by straight lines on the flat map, so a step from
// 179° to -179° would be drawn the long way round the world.
import type { Geometry, Position } from 'geojson';

/**
 * In a format whose lines are straight on the flat map, only a step of more
 * than this many degrees is taken to cross the antimeridian.
 */
const FLAT_STEP = 300;

/**
 * Cuts lines where they cross the antimeridian. `isOnGlobe` says that the
 * format joins positions by the shortest way, as GPX and KML do; its polygons
 * then run on past 180°. A geometry that does not cross is returned as it is.
 */
export function takeShortWay(geometry: Geometry, isOnGlobe: boolean): Geometry {
  const step = isOnGlobe ? 180 : FLAT_STEP;
  switch (geometry.type) {
    case 'LineString':
    case 'MultiLineString': {
      const lines =
        geometry.type === 'LineString'
          ? [geometry.coordinates]
          : geometry.coordinates;
      if (!lines.some((line) => crosses(line, step))) return geometry;
      const coordinates = lines.flatMap((line) => cut(line, step));
      return { type: 'MultiLineString', coordinates };
    }
    case 'Polygon': {
      const [outline = []] = geometry.coordinates;
      if (!isOnGlobe || !straddles(outline)) return geometry;
      const coordinates = geometry.coordinates.map((ring) =>
        ring.map(([x = 0, ...rest]) => [x < 0 ? x + 360 : x, ...rest]),
      );
      return { type: 'Polygon', coordinates };
    }
    case 'GeometryCollection': {
      const parts = geometry.geometries;
      const geometries = parts.map((part) => takeShortWay(part, isOnGlobe));
      const isSame = geometries.every((part, at) => part === parts[at]);
      return isSame ? geometry : { ...geometry, geometries };
    }
    default:
      return geometry;
  }
}

function isJump(line: Position[], at: number, step: number): boolean {
  if (at === 0) return false;
  const [from, to] = [line[at - 1]![0]!, line[at]![0]!];
  if (Math.abs(to - from) <= step) return false;
  // A parallel, or the edge of a world map, runs from one side to the other. A
  // track that is written on both sides comes from nearby.
  const isEdgeToEdge = Math.abs(from) === 180 && to === -from;
  if (!isEdgeToEdge) return Math.max(Math.abs(from), Math.abs(to)) <= 180;
  const before = line[at - 2]?.[0];
  return before !== undefined && before !== from && before * from > 0;
}

function crosses(line: Position[], step: number): boolean {
  return line.some((_, at) => isJump(line, at, step));
}

/** Whether a ring crosses and comes back. One that crosses once goes round a pole. */
function straddles(ring: Position[]): boolean {
  const longitudes = ring.map(([x = 0]) => (x < 0 ? x + 360 : x));
  return (
    crosses(ring, 180) &&
    longitudes.every((x, at) => Math.abs(x - (longitudes[at - 1] ?? x)) <= 180)
  );
}

function cut(line: Position[], step: number): Position[][] {
  const parts: Position[][] = [[]];
  line.forEach((to, at) => {
    if (isJump(line, at, step)) {
      const from = line[at - 1]!;
      const edge = 180 * Math.sign(from[0]!);
      const share = (edge - from[0]!) / (to[0]! + 2 * edge - from[0]!) || 0;
      const rest = from
        .slice(1, to.length)
        .map((value, axis) => value + (to[axis + 1]! - value) * share);
      if (from[0] !== edge) parts.at(-1)!.push([edge, ...rest]);
      parts.push(to[0] === -edge ? [] : [[-edge, ...rest]]);
    }
    parts.at(-1)!.push(to);
  });
  const drawn = parts.filter((part) => part.length > 1);
  return drawn.length > 0 ? drawn : [line];
}
