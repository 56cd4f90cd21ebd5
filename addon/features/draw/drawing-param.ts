import type { Param } from '../../core/url/types';
import type { DrawingModel } from './drawing-model';
import { DRAWING_PARAM } from './feature';
import { formatDrawing, parseDrawing } from './link-format';

/**
 * The most characters of a drawing that go in a link. Servers commonly refuse a
 * request line of 8 kB, and the map's other params need room too.
 */
const LINK_LIMIT = 2000;

export function isTooLarge({ shapes }: DrawingModel): boolean {
  return formatDrawing(shapes).length > LINK_LIMIT;
}

export function drawingParam(model: DrawingModel): Param {
  return {
    ...DRAWING_PARAM,
    part: 'drawing',
    history: 'push',
    text: () => (isTooLarge(model) ? undefined : formatDrawing(model.shapes)),
    isDefault: () => model.shapes.length === 0,
    apply(text = '') {
      // A large drawing is left out of the link, so a missing param must not erase it.
      if (!text && isTooLarge(model)) return;
      const shapes = parseDrawing(text);
      const isUntouched =
        model.shapes.length === 0 && !model.canUndo && !model.canRedo;
      if (isUntouched && shapes.length > 0) model.open(shapes);
      else model.change(shapes);
    },
  };
}
