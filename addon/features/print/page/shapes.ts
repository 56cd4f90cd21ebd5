// These shapes describe a page for both PDF and image output. Positions are in
// points from the top left corner.
import type { Box } from '../types';

export type XY = readonly [x: number, y: number];

export interface Font {
  size: number;
  weight?: number;
  isItalic?: boolean;
  /**
   * A CSS font family. Without one, a PDF uses its built-in Helvetica for any
   * text that Helvetica can show.
   */
  family?: string;
}

export interface Paint {
  /** `fill` and `stroke` are CSS colours. */
  fill?: string;
  stroke?: string;
  opacity?: number;
  lineWidth?: number;
  dash?: readonly number[];
}

export interface TextShape {
  kind: 'text';
  text: string;
  /** The left end of the baseline. */
  at: XY;
  font: Font;
  color: string;
}

export type Shape =
  | TextShape
  | ({ kind: 'path'; points: readonly XY[]; isOpen?: boolean } & Paint)
  | ({ kind: 'circle'; at: XY; radius: number } & Paint)
  | { kind: 'picture'; box: Box; image: CanvasImageSource }
  | { kind: 'link'; box: Box; url: string };

/** Something of a known height that can be put anywhere. */
export interface Block {
  height: number;
  draw(corner: XY): Shape[];
}

export const INK = '#1c2530';
export const MUTED = '#566270';

export function rectangle({ x, y, width, height }: Box, paint: Paint): Shape {
  const points: XY[] = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  return { kind: 'path', points, ...paint };
}

/** A translucent white box, which keeps whatever is drawn over the map legible. */
export function plate(box: Box): Shape {
  return rectangle(box, { fill: '#fff', opacity: 0.85 });
}
