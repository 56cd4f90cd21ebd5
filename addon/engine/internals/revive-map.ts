// What Mapbox GL 1 leaves undone when its WebGL context returns.
import { isStyleReady } from '../internals';
import type { GLMap } from '../types';

interface Revivable extends GLMap {
  style: { imageManager?: { images?: unknown }; clearSources?: unknown };
  painter?: { width?: number; resize?(width: number, height: number): void };
  transform: { width: number; height: number };
}

/**
 * Loads anew a style whose buffers and textures died with the context. Call
 * before the engine makes its new painter, which would inherit the textures.
 */
export function dropStaleStyle(gl: GLMap): void {
  const map = gl as Revivable;
  // MapLibre has no style by now, and Mapbox GL 3 clears its own.
  if (!isStyleReady(gl) || map.style.clearSources) return;
  const { images } = map.style.imageManager ?? {};
  gl.setStyle(gl.getStyle(), { diff: false });
  // Those that the app added are in no style document.
  if (images) map.style.imageManager!.images = images;
}

/** The new painter has no size, and `resize` sees no reason to give it one. */
export function sizePainter(gl: GLMap): void {
  const { painter, transform } = gl as Revivable;
  if (!painter?.width) painter?.resize?.(transform.width, transform.height);
}
