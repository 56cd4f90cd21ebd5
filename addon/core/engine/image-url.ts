import { imagesOf } from './internals/read-map';
import type { GLMap } from './types';

/** An image of the map's sprite, as a data URL. */
export function imageOnMap(
  gl: GLMap,
  name: string,
): { url: string; sdf?: boolean } | undefined {
  const [image] = imagesOf(gl, [name]);
  if (!image) return undefined;

  const { pixels, options } = image;
  const canvas = document.createElement('canvas');
  canvas.width = pixels.width;
  canvas.height = pixels.height;
  canvas.getContext('2d')?.putImageData(pixels, 0, 0);
  return { url: canvas.toDataURL(), sdf: Boolean(options['sdf']) };
}
