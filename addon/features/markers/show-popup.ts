import { withEngine } from '../../core/session/engine-part';
import type { MapSession } from '../../core/session/map-session';
import type { Position } from '../../lib/geometry/positions';
import type { Unsubscribe } from '../../lib/support/emitter';
import type { Anchor, EnginePart, EngineParts } from './types';

const GAP = 6;

export interface PopupOptions {
  position: Position;
  anchor: Anchor | undefined;
  /** The marker to keep clear of, and to give the focus back to. */
  opener(): HTMLElement | undefined;
  takesFocus: boolean;
  onDismiss(): void;
}

/** Shows `content` in the engine's own popup, which picks the side that has room. */
export function showPopup(
  session: MapSession,
  content: HTMLElement,
  options: PopupOptions,
): { moveTo(position: Position): void; close: Unsubscribe } {
  const home = content.parentNode;
  const focusedBefore = document.activeElement as HTMLElement | null;
  let { position } = options;
  let popup: EnginePart | undefined;
  // A print reads the position from this attribute, as not every engine lists its popups.
  const statePlace = (): void =>
    content.setAttribute('data-jane-place', position.join());
  statePlace();

  const close = withEngine(session, (gl, engine) => {
    const { Popup } = engine as unknown as EngineParts;
    const { x, y } = gl.project(position);
    const shown = new Popup({
      anchor: options.anchor,
      offset: offsetsAround(options.opener(), gl.getContainer(), x, y),
      className: 'jane-popup',
      maxWidth: 'none',
      closeButton: false,
      closeOnClick: false,
      focusAfterOpen: false,
    });
    shown.setDOMContent(content);
    shown.setLngLat(position);
    shown.addTo(gl);
    popup = shown;
    if (options.takesFocus) content.focus({ preventScroll: true });

    // The engine measures a popup only when it is moved, so it is moved in
    // place whenever its content changes size.
    const observer = new ResizeObserver(() => shown.setLngLat(position));
    const dismiss = (): void => {
      // The same click may move the popup to another feature, so it is
      // dismissed only if it has not moved.
      const clickedAt = position.join();
      const release = session.state.runtime.hold('popup');
      setTimeout(() => {
        if (popup === shown && position.join() === clickedAt)
          options.onDismiss();
        release();
      });
    };
    observer.observe(content);
    gl.on('click', dismiss);

    return () => {
      // Ember may have taken the content away already, and the focus with it.
      const { activeElement, body } = document;
      const hadFocus =
        content.contains(activeElement) ||
        (options.takesFocus && activeElement === body);
      popup = undefined;
      observer.disconnect();
      gl.off('click', dismiss);
      shown.remove();
      home?.appendChild(content);
      if (hadFocus)
        (options.opener() ?? focusedBefore)?.focus({ preventScroll: true });
    };
  });

  return {
    close,
    moveTo(next) {
      position = next;
      statePlace();
      popup?.setLngLat(next);
    },
  };
}

/** For each side that the popup may take, the edge of the marker on that side. */
function offsetsAround(
  marker: HTMLElement | undefined,
  map: HTMLElement,
  x: number,
  y: number,
): object | number {
  if (!marker?.offsetWidth) return GAP;
  const frame = map.getBoundingClientRect();
  const box = marker.getBoundingClientRect();
  const scale = map.offsetWidth / frame.width;
  const left = (box.left - frame.left) * scale - x;
  const top = (box.top - frame.top) * scale - y;
  const [right, bottom] = [
    left + marker.offsetWidth,
    top + marker.offsetHeight,
  ];
  const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];
  return {
    center: [middleX, middleY],
    top: [middleX, bottom],
    bottom: [middleX, top],
    left: [right, middleY],
    right: [left, middleY],
    'top-left': [middleX, bottom],
    'top-right': [middleX, bottom],
    'bottom-left': [middleX, top],
    'bottom-right': [middleX, top],
  };
}
