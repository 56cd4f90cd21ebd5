import { isOpacity } from '../config/read-outline';
import { isCamera } from '../state/camera-model';
import type { Camera } from '../state/types';
import { isList, numberOf } from '../../lib/support/objects';
import type { Codec } from './types';

const MAX_ZOOM = 25;
/** A camera may have gone round the world, but an engine hangs far beyond this. */
const MAX_DEGREES = 100 * 360;

export const textCodec: Codec<string> = { parse: String, format: String };

export const booleanCodec: Codec<boolean> = {
  parse: (text) =>
    /^(true|1|false|0)$/i.test(text) ? /^(true|1)$/i.test(text) : undefined,
  format: String,
};

export const opacityCodec: Codec<number> = {
  parse(text) {
    const value = numberOf(text);
    return isOpacity(value) ? value : undefined;
  },
  format: (value) => round(value, 3),
};

/** `zoom/lat/lng[/bearing[/pitch]]`, precise to a fraction of a pixel. */
export const cameraCodec: Codec<Camera> = {
  parse(text) {
    const numbers = text.split('/').map((part) => numberOf(part) ?? NaN);
    const [zoom = NaN, lat = NaN, lng = NaN, bearing = 0, pitch = 0] = numbers;
    const camera: Camera = { center: [lng, lat], zoom, bearing, pitch };
    const isInRange =
      zoom >= -2 &&
      zoom <= MAX_ZOOM &&
      pitch >= 0 &&
      pitch <= 180 &&
      numbers.every((number) => Math.abs(number) <= MAX_DEGREES);
    return numbers.length <= 5 && isInRange && isCamera(camera)
      ? camera
      : undefined;
  },

  format({ center: [lng, lat], zoom, bearing, pitch }) {
    const shownZoom = round(zoom, 2);
    const pixelsPerDegree = (512 * 2 ** Number(shownZoom)) / 360;
    const digits = Math.max(0, Math.ceil(Math.log10(pixelsPerDegree))) + 1;
    const view = [shownZoom, round(lat, digits), round(lng, digits)];
    const tilt = [round(bearing, 1), round(pitch, 1)];
    return (tilt.every((n) => n === '0') ? view : [...view, ...tilt]).join('/');
  },
};

export function parseJsonList(text: string): readonly unknown[] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isList(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function round(value: number, digits: number): string {
  return String(Number(value.toFixed(digits)));
}
