import type { GLMap } from './types';

/** MapLibre has this; Mapbox GL has no public way to read an image back. */
interface ImageReader {
  getImage?(name: string):
    | {
        sdf?: boolean;
        data?: { width: number; height: number; data: Uint8Array } | null;
      }
    | undefined;
}

/** An image of the map's sprite, as a data URL. */
export function imageOnMap(
  gl: GLMap,
  name: string,
): { url: string; sdf?: boolean } | undefined {
  const reader = gl as ImageReader;
  const { data: pixels, sdf } =
    (reader.getImage && gl.hasImage(name) && reader.getImage(name)) || {};
  if (!pixels?.width || !pixels.height) return undefined;

  const canvas = document.createElement('canvas');
  const width = (canvas.width = pixels.width);
  canvas.height = pixels.height;
  canvas
    .getContext('2d')
    ?.putImageData(
      new ImageData(new Uint8ClampedArray(pixels.data), width),
      0,
      0,
    );
  return { url: canvas.toDataURL(), sdf };
}
