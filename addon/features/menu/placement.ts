import type { Point } from '../../core/engine/types';

export type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;
export type Size = Pick<DOMRect, 'width' | 'height'>;

/** The gap kept to the edge of the viewport. */
export const MARGIN = 4;

/**
 * Places a panel beside `anchor`, aligned with its top. The panel flips in
 * either direction where there is no room.
 */
export function place(
  anchor: Box,
  { width, height }: Size,
  viewport: Size,
  isRightToLeft: boolean,
): Point {
  const sides = [anchor.right, anchor.left - width];
  if (isRightToLeft) sides.reverse();
  return {
    x: fit(sides, width, viewport.width),
    y: fit([anchor.top, anchor.bottom - height], height, viewport.height),
  };
}

function fit(starts: number[], length: number, room: number): number {
  const clamp = (start: number): number =>
    Math.max(MARGIN, Math.min(start, room - length - MARGIN));
  const shift = (start: number): number => Math.abs(clamp(start) - start);
  return clamp(starts.reduce((a, b) => (shift(b) < shift(a) ? b : a)));
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** Keeps a fixed element by `anchor`, and inside the viewport. */
export function keepInView(element: HTMLElement, anchor: Box): void {
  // Unlike the window's size, the root element's client size leaves out scroll bars.
  const root = document.scrollingElement ?? document.documentElement;
  const viewport = { width: root.clientWidth, height: root.clientHeight };
  const set = (name: string, pixels: number): void =>
    element.style.setProperty(name, `${Math.floor(pixels)}px`);

  set('max-width', viewport.width - 2 * MARGIN);
  set('max-height', viewport.height - 2 * MARGIN);
  const size = element.getBoundingClientRect();
  const { x, y } = place(anchor, size, viewport, isRightToLeft(element));
  set('left', x);
  set('top', y);
}
