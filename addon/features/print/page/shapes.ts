// What is drawn on a page, in points from its top left corner, whatever the output.
import type { Box } from '../types';

export type XY = readonly [x: number, y: number];

export interface Font {
  size: number;
  weight?: number;
  isItalic?: boolean;
  /** A CSS family. Without it, the PDF's own Helvetica where that has the letters. */
  family?: string;
}

export interface Paint {
  /** CSS colours. */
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

/** Keeps what is drawn over the map legible. */
export function plate(box: Box): Shape {
  return rectangle(box, { fill: '#fff', opacity: 0.85 });
}
