import { encode, release, whiteCanvas } from '../canvas';
import type { Job } from '../job';
import type { Paint, Shape } from '../page/shapes';
import { cssFont, isRightToLeft } from '../page/typesetter';
import { inPixels } from '../paper';
import type { Size } from '../types';
import { withDensity } from './density';
import type { Sheet } from './sheet';

export type ImageType = 'image/png' | 'image/jpeg';

export function imageSheet(
  paper: Size,
  dpi: number,
  type: ImageType,
  job: Job,
): Sheet<Blob> {
  const context = whiteCanvas(inPixels(paper, dpi));
  const scale = dpi / 72;
  job.onEnd(() => release(context.canvas));

  return {
    addTile(canvas, { x, y }) {
      context.drawImage(canvas, Math.round(x * scale), Math.round(y * scale));
      // The browser defers `drawImage` until the canvas is read, and would hold
      // every tile in memory until then.
      context.getImageData(0, 0, 1, 1);
      return Promise.resolve();
    },
    draw(shape) {
      context.save();
      context.scale(scale, scale);
      drawShape(context, shape);
      context.restore();
      return Promise.resolve();
    },
    addPage() {
      throw new Error('an image has one page');
    },
    finish: async () => withDensity(await encode(context.canvas, type), dpi),
  };
}

function drawShape(context: CanvasRenderingContext2D, shape: Shape): void {
  if (shape.kind === 'text') {
    // Tiny fonts are hinted or enlarged, so a large one is scaled down.
    context.font = cssFont(shape.font, 100);
    context.direction = isRightToLeft(shape.text) ? 'rtl' : 'ltr';
    context.textAlign = 'left';
    context.fillStyle = shape.color;
    context.translate(...shape.at);
    context.scale(shape.font.size / 100, shape.font.size / 100);
    context.fillText(shape.text, 0, 0);
  } else if (shape.kind === 'picture') {
    const { x, y, width, height } = shape.box;
    context.drawImage(shape.image, x, y, width, height);
  } else if (shape.kind === 'circle') {
    context.beginPath();
    context.arc(...shape.at, shape.radius, 0, 2 * Math.PI);
    paint(context, shape);
  } else if (shape.kind === 'path') {
    context.beginPath();
    for (const point of shape.points) context.lineTo(...point);
    if (!shape.isOpen) context.closePath();
    paint(context, shape);
  }
}

function paint(
  context: CanvasRenderingContext2D,
  { fill, stroke, opacity = 1, lineWidth = 1, dash = [] }: Paint,
): void {
  context.globalAlpha = opacity;
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke && lineWidth > 0) {
    Object.assign(context, { strokeStyle: stroke, lineWidth });
    context.setLineDash(dash);
    context.stroke();
  }
}
