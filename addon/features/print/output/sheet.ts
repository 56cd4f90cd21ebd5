import type { Shape } from '../page/shapes';
import type { Box } from '../types';

/** Where pages are drawn. Boxes are in points. */
export interface Sheet<Result> {
  /** The canvas is opaque, and has exactly the pixels that the box needs. */
  addTile(canvas: HTMLCanvasElement, box: Box): Promise<void>;
  draw(shape: Shape): Promise<void>;
  addPage(): void;
  finish(): Promise<Result>;
}
