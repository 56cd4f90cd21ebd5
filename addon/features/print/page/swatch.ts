import { imagesOf } from '../../../core/engine/internals/read-map';
import type { GLMap } from '../../../core/engine/types';
import {
  AREA,
  PLAIN_COLOR,
  type GradientStop,
  type Mark,
} from '../../legend/index';
import { blankCanvas } from '../canvas';
import type { Box } from '../types';
import { rectangle, type Paint, type Shape, type XY } from './shapes';

const GRADIENT_STEPS = 96;
/** The alpha at which a distance field's shape begins. */
const SDF_EDGE = 0.72 * 255;

/** Images by name, read from the map while it is known to have them. */
export type Icons = Map<string, { pixels: ImageData; isSdf: boolean }>;

export function iconsFor(gl: GLMap, marks: readonly Mark[]): Icons {
  const names = marks.flatMap(({ image }) => image?.name ?? []);
  return new Map(
    imagesOf(gl, names).map(({ name, pixels, options }) => [
      name,
      { pixels, isSdf: Boolean(options['sdf']) },
    ]),
  );
}

/**
 * Draws one mark in the middle of a box. `scale` is the number of points for
 * each of the mark's CSS pixels.
 */
export function markShapes(
  mark: Mark,
  box: Box,
  scale: number,
  icons: Icons,
): Shape[] {
  const { shape, color, opacity, size, strokeWidth = 0 } = mark;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const around = (width: number, height: number): Box => ({
    x: x - (width * scale) / 2,
    y: y - (height * scale) / 2,
    width: width * scale,
    height: height * scale,
  });
  const dash = mark.dash?.map((length) => length * scale);
  const outline: Paint = {
    stroke: strokeWidth > 0 ? mark.strokeColor : undefined,
    opacity: mark.strokeOpacity,
    lineWidth: Math.min(strokeWidth, shape === 'area' ? 4 : Infinity) * scale,
    dash,
  };

  if (mark.gradient) {
    const height = shape === 'line' ? (size ?? 2) : box.height / scale;
    return gradient(mark.gradient, around(box.width / scale, height), opacity);
  }
  const icon = mark.image && icons.get(mark.image.name);
  if (icon) {
    const { width, height } = icon.pixels;
    const fit = 16 / Math.max(width, height);
    const image = iconPicture(icon.pixels, icon.isSdf && color, opacity);
    return [{ kind: 'picture', image, box: around(width * fit, height * fit) }];
  }

  const from = (...offsets: XY[]): XY[] =>
    offsets.map(([right, down]) => [x + right * scale, y + down * scale]);
  const stroked = (points: XY[], width: number): Shape => {
    const paint = { stroke: color, lineWidth: width * scale, opacity, dash };
    return { kind: 'path', points, isOpen: true, ...paint };
  };
  switch (shape) {
    case 'circle': {
      // The stroke lies outside the radius, as on the map.
      const radius = ((size ?? 10) / 2) * scale;
      const ring = radius + (strokeWidth * scale) / 2;
      return [
        { kind: 'circle', at: [x, y], radius, fill: color, opacity },
        { kind: 'circle', at: [x, y], radius: ring, ...outline },
      ];
    }
    case 'line':
      return [stroked(from([-12, 0], [12, 0]), size ?? 1)];
    case 'text':
      return [
        stroked(from([-5, 6], [0, -6], [5, 6]), 1.5),
        stroked(from([-3, 2], [3, 2]), 1.5),
      ];
    case 'icon': {
      const points = from([0, -6], [6, 0], [0, 6], [-6, 0]);
      return [{ kind: 'path', points, fill: PLAIN_COLOR, opacity }];
    }
    case 'area': {
      const area = around(AREA.width, AREA.height);
      return [
        rectangle(area, { fill: color, opacity }),
        rectangle(area, outline),
      ];
    }
  }
}

/**
 * Draws a gradient as opaque steps. Each step runs to the end of the bar, so
 * that no viewer shows gaps between them.
 */
function gradient(stops: GradientStop[], box: Box, opacity: number): Shape[] {
  const context = blankCanvas({ width: GRADIENT_STEPS, height: 1 });
  const ramp = context.createLinearGradient(0, 0, GRADIENT_STEPS, 0);
  for (const { offset, color } of stops) ramp.addColorStop(offset, color);
  for (const style of ['#fff', ramp]) {
    context.fillStyle = style;
    context.fillRect(0, 0, GRADIENT_STEPS, 1);
    context.globalAlpha = opacity;
  }
  const { data } = context.getImageData(0, 0, GRADIENT_STEPS, 1);
  return Array.from({ length: GRADIENT_STEPS }, (_, step) => {
    const offset = (box.width * step) / GRADIENT_STEPS;
    const rest = { ...box, x: box.x + offset, width: box.width - offset };
    const fill = `rgb(${data.subarray(step * 4, step * 4 + 3).join()})`;
    return rectangle(rest, { fill });
  });
}

function iconPicture(
  { data, width, height }: ImageData,
  tint: string | false | undefined,
  opacity: number,
): HTMLCanvasElement {
  const faded = data.map((value, index) => {
    if (index % 4 !== 3) return value;
    return (
      (tint ? Math.min(255, (value - SDF_EDGE) * 8 + 128) : value) * opacity
    );
  });
  const context = blankCanvas({ width, height });
  context.putImageData(new ImageData(faded, width), 0, 0);
  if (tint) {
    context.globalCompositeOperation = 'source-in';
    context.fillStyle = tint;
    context.fillRect(0, 0, width, height);
  }
  return context.canvas;
}
