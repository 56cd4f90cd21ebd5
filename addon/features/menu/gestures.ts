import { listen } from '../../core/engine/listen';
import type { GLMap, Point } from '../../core/engine/types';
import { listenOn, toMap } from './dom';

const LONG_PRESS_MS = 500;
/**
 * A press becomes a drag after moving this many pixels. The engines use the
 * same distance for the mouse.
 */
const SLOP = { mouse: 3, touch: 10 };

/**
 * Returns a function that opens the menu for a point, or for the map's centre.
 * Undefined if no menu applies there.
 */
type FindMenu = (point: Point | undefined, event: Event) => Open | undefined;
type Open = () => void;

interface Press {
  by: keyof typeof SLOP;
  start: Point;
  isHeld: boolean;
  /** Set once the press has dragged or opened a menu, after which it does nothing more. */
  outcome?: 'dragged' | 'opened';
  /**
   * Opens the menu on release. It is set where `contextmenu` fires on the
   * press, as on macOS and Linux.
   */
  onRelease?: Open;
}

/**
 * Tells a request for a menu from a drag. It reads the DOM's events, as the
 * engines' own `contextmenu` differs in timing and in whether touch fires it.
 */
export class Gestures {
  readonly #gl: GLMap;
  readonly #find: FindMenu;
  #press: Press | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(gl: GLMap, find: FindMenu, signal: AbortSignal) {
    this.#gl = gl;
    this.#find = find;
    const options = { signal, capture: true, passive: false };
    // The canvas's parent holds the markers too, but not popups or controls.
    listenOn(gl.getCanvas().parentElement!, options, {
      mousedown: (event) => this.#begin('mouse', event),
      contextmenu: (event) => this.#onContextMenu(event),
      touchstart: (event) => this.#onTouchStart(event),
      touchmove: (event) => this.#onMove('touch', event.touches[0]),
      touchend: (event) => this.#onTouchEnd(event),
      touchcancel: (event) => this.#onTouchEnd(event),
      keydown: (event) => this.#onKey(event),
    });
    listenOn(window, options, {
      mousemove: (event) => this.#onMove('mouse', event),
      mouseup: () => this.#onMouseUp(),
    });
    const stop = listen(gl, { movestart: () => this.#markDragged() });
    signal.addEventListener('abort', () => {
      stop();
      clearTimeout(this.#timer);
    });
  }

  #begin(by: Press['by'], { clientX, clientY }: MouseEvent | Touch): Press {
    clearTimeout(this.#timer);
    const start = { x: clientX, y: clientY };
    return (this.#press = { by, start, isHeld: true });
  }

  #onMove(by: Press['by'], to: MouseEvent | Touch | undefined): void {
    if (!to || this.#press?.by !== by) return;
    const { x, y } = this.#press.start;
    if (Math.hypot(to.clientX - x, to.clientY - y) >= SLOP[by])
      this.#markDragged();
  }

  #markDragged(): void {
    if (this.#press?.isHeld) this.#press.outcome ??= 'dragged';
  }

  #onMouseUp(): void {
    const press = this.#press;
    if (press?.by !== 'mouse') return;
    press.isHeld = false;
    if (!press.onRelease) return;
    this.#press = undefined;
    if (!press.outcome) press.onRelease();
  }

  #onContextMenu(event: MouseEvent): void {
    const press = this.#press;
    const point = toMap(this.#gl, { x: event.clientX, y: event.clientY });
    if (!press?.isHeld) this.#press = undefined;
    if (press?.outcome) return event.preventDefault();
    const open = this.#find(point, event);
    if (!open) return;

    event.preventDefault();
    if (!press?.isHeld) open();
    else if (press.by === 'mouse') press.onRelease = open;
    // Android fires `contextmenu` on a long press, whereas iOS never does.
    else this.#onLongPress(press, event);
  }

  #onTouchStart(event: TouchEvent): void {
    if (event.touches.length !== 1) return this.#markDragged();
    const press = this.#begin('touch', event.touches[0]!);
    this.#timer = setTimeout(
      () => this.#onLongPress(press, event),
      LONG_PRESS_MS,
    );
  }

  #onTouchEnd(event: TouchEvent): void {
    clearTimeout(this.#timer);
    if (!this.#press) return;
    this.#press.isHeld = false;
    // Lifting the finger would otherwise click, and so close the menu.
    if (this.#press.outcome === 'opened' && event.cancelable)
      event.preventDefault();
  }

  #onKey(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event;
    const isAsking = key === 'ContextMenu' || (key === 'F10' && shiftKey);
    if (!isAsking || target !== this.#gl.getCanvas()) return;
    this.#press = undefined;
    const open = this.#find(undefined, event);
    if (open) event.preventDefault();
    open?.();
  }

  #onLongPress(press: Press, event: Event): void {
    if (press.outcome) return;
    const open = this.#find(toMap(this.#gl, press.start), event);
    if (open) press.outcome = 'opened';
    open?.();
  }
}
