import { find, findAll, getContext, settled } from '@ember/test-helpers';
import { toViewport } from 'ember-jane-maps/features/menu/dom';

export const menuService = () =>
  getContext().owner.lookup('service:map-context-menu');

const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

/** The rows of the deepest open menu, with `-` for a separator. */
export function shownRows() {
  const rows = findAll('[role=menu]').at(-1)?.children ?? [];
  return [...rows].map((row) => textOf(row) || '-');
}

export const rowNamed = (text) =>
  findAll('[role=menuitem]').find((row) => textOf(row) === text);

export const focusedText = () => textOf(document.activeElement);

export const isMenuOpen = () => Boolean(find('[role=menu]'));

function clientAt(gl, lngLat, shift) {
  const { x, y } = toViewport(gl, gl.project(lngLat));
  return { clientX: Math.round(x + shift), clientY: Math.round(y) };
}

/** `order` is the platform's: Windows fires `contextmenu` after the release. */
export async function rightClick(
  gl,
  lngLat,
  { order = 'press', drag = 0 } = {},
) {
  const send = (type, buttons, shift) =>
    gl.getCanvas().dispatchEvent(
      new MouseEvent(type, {
        ...clientAt(gl, lngLat, shift),
        button: 2,
        buttons,
        bubbles: true,
        cancelable: true,
      }),
    );
  send('mousedown', 2, 0);
  if (order === 'press') send('contextmenu', 2, 0);
  // There and back, so that the release alone does not give the drag away.
  if (drag) [drag, 0].forEach((shift) => send('mousemove', 2, shift));
  send('mouseup', 0, 0);
  if (order === 'release') send('contextmenu', 0, 0);
  await settled();
}

/** Returns whether the browser would go on to its default action. */
export function touch(gl, type, lngLat, { fingers = 1, shift = 0 } = {}) {
  const target = gl.getCanvas();
  const changedTouches = Array.from(
    { length: fingers },
    (_, identifier) =>
      new Touch({
        identifier,
        target,
        ...clientAt(gl, lngLat, shift + identifier * 30),
      }),
  );
  const touches = type === 'touchend' ? [] : changedTouches;
  const init = { touches, changedTouches, bubbles: true, cancelable: true };
  return target.dispatchEvent(new TouchEvent(type, init));
}

export async function press(...keys) {
  for (const each of keys) {
    const init = typeof each === 'string' ? { key: each } : each;
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', {
        ...init,
        bubbles: true,
        cancelable: true,
      }),
    );
  }
  await settled();
}

/** Does not wait, so that a test can look before a delay has run out. */
export function pointAt(text) {
  rowNamed(text).dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
}
