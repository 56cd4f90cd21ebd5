import type { GLMap, Point } from '../../core/engine/types';

type Listeners = {
  [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void;
};

/** Listens until `options.signal` aborts. */
export function listenOn(
  target: EventTarget,
  options: AddEventListenerOptions,
  listeners: Listeners,
): void {
  for (const [type, listener] of Object.entries(listeners))
    target.addEventListener(type, listener as EventListener, options);
}

export function create(tag: string, className: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className });
}

/**
 * Converts a point from the viewport's pixels to the map's, allowing for an
 * ancestor that scales the map.
 */
export function toMap(gl: GLMap, { x, y }: Point): Point {
  const { left, top, scale } = frameOf(gl);
  return { x: (x - left) / scale, y: (y - top) / scale };
}

export function toViewport(gl: GLMap, { x, y }: Point): Point {
  const { left, top, scale } = frameOf(gl);
  return { x: left + x * scale, y: top + y * scale };
}

function frameOf(gl: GLMap): { left: number; top: number; scale: number } {
  const canvas = gl.getCanvas();
  const { left, top, width } = canvas.getBoundingClientRect();
  return { left, top, scale: width / canvas.offsetWidth || 1 };
}
