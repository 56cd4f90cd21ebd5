import type { XY } from '../page/shapes';

const EDGE = 127.5;
/** How far, in pixels, a simplified outline may stray. */
const TOLERANCE = 0.15;

/**
 * The outlines of what is opaque in an image with a clear border, by marching
 * squares. Anti-aliasing places each point within its pixel.
 */
export function trace({ data, width, height }: ImageData): XY[][] {
  const alpha = (pixel: number): number => data[pixel * 4 + 3]!;
  // An edge crossing is numbered from the pixel before it: `2 * pixel` lies to
  // its right, and `2 * pixel + 1` below it.
  const next = new Map<number, number>();

  for (let y = 0; y < height - 1; y++) {
    for (let at = y * width, end = at + width - 1; at < end; at++) {
      const below = at + width;
      const inside =
        (alpha(at) >> 7) |
        ((alpha(at + 1) >> 7) << 1) |
        ((alpha(below + 1) >> 7) << 2) |
        ((alpha(below) >> 7) << 3);
      if (inside === 0 || inside === 15) continue;
      // The sides run clockwise, and side n lies between corners n and n + 1.
      const sides = [2 * at, 2 * at + 3, 2 * below, 2 * at + 1];
      const has = (corner: number): number => (inside >> (corner % 4)) & 1;
      for (let entry = 0; entry < 4; entry++) {
        if (has(entry) || !has(entry + 1)) continue;
        let exit = entry + 1;
        while (has(exit + 1)) exit++;
        next.set(sides[entry]!, sides[exit % 4]!);
      }
    }
  }

  const place = (crossing: number): XY => {
    const [pixel, isBelow] = [crossing >> 1, crossing & 1];
    const other = alpha(pixel + (isBelow ? width : 1));
    const share = (EDGE - alpha(pixel)) / (other - alpha(pixel));
    const [x, y] = [(pixel % width) + 0.5, Math.floor(pixel / width) + 0.5];
    return isBelow ? [x, y + share] : [x + share, y];
  };
  const outlines = [];
  for (const start of next.keys()) {
    const points = [];
    for (let at: number | undefined = start; at !== undefined;) {
      points.push(place(at));
      const following = next.get(at);
      next.delete(at);
      at = following;
    }
    outlines.push(simplify(points));
  }
  return outlines;
}

/** Simplifies a line by Douglas–Peucker, and leaves out its last point. */
function simplify(points: XY[]): XY[] {
  const [[x, y], [endX, endY]] = [points[0]!, points.at(-1)!];
  const length = Math.hypot(endX - x, endY - y);
  let [farthest, most] = [0, TOLERANCE];
  points.forEach(([px, py], index) => {
    const distance = length
      ? Math.abs((px - x) * (endY - y) - (py - y) * (endX - x)) / length
      : Math.hypot(px - x, py - y);
    if (distance > most) [farthest, most] = [index, distance];
  });
  if (farthest === 0) return [points[0]!];
  return [
    ...simplify(points.slice(0, farthest + 1)),
    ...simplify(points.slice(farthest)),
  ];
}
