import { modifier } from 'ember-modifier';
import type { Point } from '../../../core/engine/types';

const GAP = 14;

/** Puts an element beside a point of its parent, on the side where it fits. */
export default modifier(
  (element: HTMLElement, [point]: [Point | undefined]) => {
    const parent = element.parentElement;
    if (!point || !parent) return;
    const place = (at: number, size: number, room: number): number =>
      Math.max(0, at + GAP + size <= room ? at + GAP : at - GAP - size);
    const x = place(point.x, element.offsetWidth, parent.clientWidth);
    const y = place(point.y, element.offsetHeight, parent.clientHeight);
    element.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  },
);
