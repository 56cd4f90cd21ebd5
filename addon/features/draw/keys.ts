import { listen } from '../../core/engine/listen';
import type { GLMap } from '../../core/engine/types';
import type { Unsubscribe } from '../../lib/support/emitter';
import type { DrawingModel } from './drawing-model';
import type { Adapter } from './terra-adapter';

/** The keys that work on the map, the toolbar and the list alike. */
export function onShortcut(model: DrawingModel, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  if ((ctrlKey || metaKey) && key.toLowerCase() === 'z') {
    (shiftKey ? model.redo : model.undo)();
  } else if (key === 'Delete' || key === 'Backspace') {
    model.deleteSelected();
  } else if (key === 'Escape' && model.tool) {
    if (model.selected === undefined) model.use(undefined);
    else model.select(undefined);
  } else {
    return;
  }
  event.preventDefault();
}

/** Space clicks at the map's centre, which the engine's arrow keys move. */
export function listenToKeys(
  gl: GLMap,
  model: DrawingModel,
  adapter: Adapter,
): Unsubscribe {
  const canvas = gl.getCanvas();
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === ' ') {
      event.preventDefault();
      if (!event.repeat) adapter.clickAtCenter();
    } else if (event.key !== 'Escape' || !model.sketch.value.outline) {
      // While there is a sketch, Escape is left to Terra Draw, which discards the sketch.
      onShortcut(model, event);
    }
  };
  const stop = listen(gl, {
    move: ({ originalEvent }) => {
      if (originalEvent instanceof KeyboardEvent) adapter.moveToCenter();
    },
  });
  canvas.addEventListener('keydown', onKey);
  canvas.classList.add('jane-drawing');
  return () => {
    stop();
    canvas.removeEventListener('keydown', onKey);
    canvas.classList.remove('jane-drawing');
  };
}
