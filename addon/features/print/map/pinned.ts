// Markers and popups are elements, so WebGL does not draw them.
import { markerPlace } from '../../../core/engine/internals/read-map';
import type { GLMap, LngLat, Point } from '../../../core/engine/types';
import type { PictureOptions } from '../dom-picture';
import { stickerOf, type Sticker } from './sticker';

export const MARKERS = '.mapboxgl-marker, .maplibregl-marker';
export const POPUPS = '.mapboxgl-popup, .maplibregl-popup';
const CLOSE_BUTTONS = '.jane-popup__close, [class$="-popup-close-button"]';
/** The engines lift their own pin by this, so that its tip marks the place. */
const PIN_LIFT = 14;

/** Captures a map's markers. Cluster markers are skipped, as the page finds its own clusters. */
export function markersOf(
  gl: GLMap,
  options: PictureOptions,
): Promise<Sticker[]> {
  const markers = shownIn(gl, MARKERS).filter(
    (marker) => !marker.querySelector(':scope > [data-jane-cluster]'),
  );
  return Promise.all(markers.map((marker) => pinned(gl, marker, options)));
}

export function popupsOf(gl: GLMap, given: PictureOptions): Promise<Sticker[]> {
  const options = { ...given, hides: CLOSE_BUTTONS };
  return Promise.all(
    shownIn(gl, POPUPS).map((popup) => pinned(gl, popup, options)),
  );
}

export function shownIn(gl: GLMap, selector: string): HTMLElement[] {
  return [...gl.getContainer().querySelectorAll<HTMLElement>(selector)].filter(
    (element) => element.getClientRects().length > 0,
  );
}

function pinned(
  gl: GLMap,
  element: HTMLElement,
  options: PictureOptions,
): Promise<Sticker> {
  const place = placeOf(gl, element);
  const { x, y } = gl.project(place);
  const { transform: css, transformOrigin } = getComputedStyle(element);
  const [left = 0, top = 0] = transformOrigin.split(' ').map(parseFloat);
  const { a, b, c, d, e, f } = new DOMMatrix(css);
  const transform = new DOMMatrix()
    .translate(element.offsetLeft + left - x, element.offsetTop + top - y)
    .multiply(new DOMMatrix([a, b, c, d, e, f]))
    .translate(-left, -top);
  const style = { transform: 'none' };
  return stickerOf(element, [place], transform, { ...options, style });
}

function placeOf(gl: GLMap, element: HTMLElement): LngLat {
  const isPin = element.querySelector(':scope > svg[viewBox="0 0 27 41"]');
  const at: Point = { x: 0, y: isPin ? PIN_LIFT : 0 };
  // The pixel translations are summed, as a top-left anchor adds one of its own.
  const moves = /translate\((\S+)px, *(\S+)px\)/g;
  for (const [, x, y] of element.style.transform.matchAll(moves)) {
    at.x += Number(x);
    at.y += Number(y);
  }
  const seen = gl.unproject([at.x, at.y]);
  const known = statedPlace(element) ?? markerPlace(gl, element);
  if (!known) return seen;
  // The element may be shown on another copy of the world.
  const turns = Math.round((seen.lng - known.lng) / 360);
  return { lng: known.lng + 360 * turns, lat: known.lat };
}

/**
 * Reads the position that our popups keep in an attribute, as a popup's offset
 * from its marker makes its transform misleading.
 */
function statedPlace(popup: HTMLElement): LngLat | undefined {
  const content = popup.querySelector<HTMLElement>('[data-jane-place]');
  const [lng, lat] = content?.dataset['janePlace']?.split(',') ?? [];
  return lat ? { lng: Number(lng), lat: Number(lat) } : undefined;
}
