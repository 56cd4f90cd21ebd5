import type { Box } from '../types';
import { INK, type Shape, type XY } from './shapes';
import type { Typesetter } from './typesetter';

/** Draws a north arrow in the top right corner of the map, turned `angle` radians clockwise. */
export function northArrow(
  map: Box,
  angle: number,
  letter: string,
  type: Typesetter,
): Shape[] {
  const { unit } = type;
  const at: XY = [map.x + map.width - 25 * unit, map.y + 25 * unit];
  const [sin, cos] = [Math.sin(angle) * unit, Math.cos(angle) * unit];
  const turned = (right: number, up: number): XY => [
    at[0] + right * cos + up * sin,
    at[1] + right * sin - up * cos,
  ];
  const points = [turned(0, 6), turned(6, -14), turned(0, -9), turned(-6, -14)];
  const font = type.font(9, 700);
  const [x, y] = turned(0, 12);
  const corner: XY = [x - type.width(letter, font) / 2, y - 0.65 * font.size];
  return [
    { kind: 'circle', at, radius: 19 * unit, fill: '#fff', opacity: 0.85 },
    { kind: 'path', points, fill: INK },
    ...type.lines([letter], corner, font),
  ];
}
