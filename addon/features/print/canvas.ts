import { JaneError } from '../../lib/support/errors';
import type { Size } from './types';

/** Creates a canvas that stays off the GPU, as we read the pixels of all our canvases back. */
export function blankCanvas({ width, height }: Size): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.ceil(width));
  canvas.height = Math.max(1, Math.ceil(height));
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw tooLarge(canvas);
  return context;
}

export function whiteCanvas(size: Size): CanvasRenderingContext2D {
  const context = blankCanvas(size);
  const { width, height } = context.canvas;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  // A canvas that is too large fails silently, so a pixel is read back to check it.
  if (context.getImageData(width - 1, height - 1, 1, 1).data[3] === 0)
    throw tooLarge(context.canvas);
  return context;
}

export async function encode(
  canvas: HTMLCanvasElement,
  type: string,
): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) =>
    canvas.toBlob(resolve, type, 0.92),
  );
  if (!blob) throw tooLarge(canvas);
  return blob;
}

/** Frees the pixels now, not at the next garbage collection. */
export function release(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 0;
}

function tooLarge({ width, height }: Size): JaneError {
  const reason = `this browser cannot make an image of ${width} × ${height} pixels; lower the DPI`;
  return new JaneError('config', reason, { path: 'print.dpi' });
}
