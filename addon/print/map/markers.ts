import { markerPlace } from '../../engine/internals/read-map';
import type { GLMap, LngLat, Point } from '../../engine/types';
import { pictureOf } from '../dom-picture';

const BLEED = 96;
/** The engines lift their own pin by this, so that its tip marks the place. */
const PIN_LIFT = 14;

export interface Marker {
  place: LngLat;
  picture: HTMLImageElement;
  /** Takes the picture to where it lies on screen, relative to its place. */
  transform: DOMMatrix;
}

/** The markers on a map, bottom first. They are elements, so WebGL does not draw them. */
export function markersOf(gl: GLMap, signal: AbortSignal): Promise<Marker[]> {
  const layer = (element: Element): number =>
    Number(getComputedStyle(element).zIndex) || 0;
  const elements = gl
    .getContainer()
    .querySelectorAll<HTMLElement>('.mapboxgl-marker, .maplibregl-marker');
  const shown = [...elements]
    .filter((element) => element.getClientRects().length > 0)
    .sort((a, b) => layer(a) - layer(b));

  return Promise.all(
    shown.map(async (element) => {
      const size = { width: element.offsetWidth, height: element.offsetHeight };
      const place = placeOf(gl, element);
      const { x, y } = gl.project(place);
      const { transform: css, transformOrigin } = getComputedStyle(element);
      const [left = 0, top = 0] = transformOrigin.split(' ').map(parseFloat);
      const transform = new DOMMatrix()
        .translate(element.offsetLeft + left - x, element.offsetTop + top - y)
        .multiply(DOMMatrix.fromMatrix(flat(new DOMMatrix(css))))
        .translate(-left - BLEED, -top - BLEED);
      const style = { transform: 'none' };
      const options = { bleed: BLEED, style, signal };
      const picture = await pictureOf(element, size, options);
      return { place, picture, transform };
    }),
  );
}

function flat({ a, b, c, d, e, f }: DOMMatrix): DOMMatrix2DInit {
  return { a, b, c, d, e, f };
}

function placeOf(gl: GLMap, element: HTMLElement): LngLat {
  const [, x = 0, y = 0] =
    /translate\((\S+)px, *(\S+)px\)/.exec(element.style.transform) ?? [];
  const isPin = element.querySelector(':scope > svg[viewBox="0 0 27 41"]');
  const at: Point = { x: Number(x), y: Number(y) + (isPin ? PIN_LIFT : 0) };
  const seen = gl.unproject([at.x, at.y]);
  const known = markerPlace(gl, element);
  if (!known) return seen;
  // The marker may be shown on another copy of the world.
  const turns = Math.round((seen.lng - known.lng) / 360);
  return { lng: known.lng + 360 * turns, lat: known.lat };
}
