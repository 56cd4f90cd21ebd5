import type { LngLat } from '../../../core/engine/types';
import { pictureOf, type PictureOptions } from '../dom-picture';

/** Room for shadows and for children that overflow. */
const BLEED = 96;

/** The picture of an element, to draw over the map. */
export interface Sticker {
  picture: HTMLImageElement;
  /** Where it is drawn. Absent for one that goes by the map's top left corner. */
  places: readonly LngLat[] | undefined;
  /** Takes the picture to where it lies relative to a place, in CSS pixels. */
  transform: DOMMatrix;
  zIndex: number;
}

/** `transform` places the element's top left corner. The element's looks are read at once. */
export async function stickerOf(
  element: HTMLElement,
  places: Sticker['places'],
  transform: DOMMatrix,
  options: PictureOptions,
): Promise<Sticker> {
  const size = { width: element.offsetWidth, height: element.offsetHeight };
  const zIndex = Number(getComputedStyle(element).zIndex) || 0;
  return {
    places,
    zIndex,
    transform: transform.translate(-BLEED, -BLEED),
    picture: await pictureOf(element, size, { ...options, bleed: BLEED }),
  };
}
