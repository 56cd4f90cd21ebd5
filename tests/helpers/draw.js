import { click, settled, triggerKeyEvent } from '@ember/test-helpers';
import { findMap } from 'ember-jane-maps/test-support';

export const press = (name) => click(`.jane-draw [name="${name}"]`);

export async function key(name, modifiers) {
  const canvas = findMap().instance.getCanvas();
  await triggerKeyEvent(canvas, 'keydown', name, modifiers);
  await triggerKeyEvent(canvas, 'keyup', name, modifiers);
}

function send(type, lngLat) {
  const gl = findMap().instance;
  const canvas = gl.getCanvas();
  const { left, top, width } = canvas.getBoundingClientRect();
  const scale = width / canvas.offsetWidth;
  const { x, y } = gl.project(lngLat);
  const at = { clientX: left + x * scale, clientY: top + y * scale };
  canvas.dispatchEvent(
    new PointerEvent(type, { ...at, isPrimary: true, bubbles: true }),
  );
}

/** Clicks each place in turn. Terra Draw reads pointer events, where the engines read mouse events. */
export async function tap(...places) {
  for (const place of places)
    for (const type of ['pointermove', 'pointerdown', 'pointerup'])
      send(type, place);
  await settled();
}

export async function pull(from, to) {
  send('pointermove', from);
  send('pointerdown', from);
  for (let step = 1; step <= 20; step++)
    send(
      'pointermove',
      from.map((start, axis) => start + ((to[axis] - start) * step) / 20),
    );
  send('pointerup', to);
  await settled();
}
