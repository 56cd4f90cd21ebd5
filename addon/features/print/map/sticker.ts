import type { LngLat } from '../../../core/engine/types';
import { pictureOf, type PictureOptions } from '../dom-picture';

/** Room for shadows and for children that overflow. */
const BLEED = 96;

/** The picture of an element, to draw over the map. */
export interface Sticker {
  picture: HTMLImageElement;
  /**
   * The places where the picture is drawn. Undefined when it is positioned from
   * the map's top left corner.
   */
  places: readonly LngLat[] | undefined;
  /** Takes the picture to where it lies relative to a place, in CSS pixels. */
  transform: DOMMatrix;
  zIndex: number;
}

/**
 * Captures an element, whose top left corner `transform` places. Its styles are
 * read before this function returns.
 */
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
