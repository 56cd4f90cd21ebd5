// These functions do what Mapbox GL 1 leaves undone when a style is removed, or
// when its WebGL context is restored.
import type { GLMap } from '../types';
import { isStyleReady } from './style-state';

interface SourceCache {
  getSource(): { _tileJSONRequest?: { cancel?(): void } | null };
}

interface Mapbox1 extends GLMap {
  style: {
    imageManager?: { images?: unknown };
    sourceCaches?: Record<string, SourceCache>;
    clearSources?: unknown;
  };
  painter?: { width?: number; resize?(width: number, height: number): void };
  transform: { width: number; height: number };
}

/** Call this before a style is removed. A source that loads afterwards throws, as it has no worker. */
export function cancelSourceLoads(gl: GLMap): void {
  const { style } = gl as Partial<Mapbox1>;
  for (const cache of Object.values(style?.sourceCaches ?? {}))
    cache.getSource()._tileJSONRequest?.cancel?.();
}

/**
 * Loads anew a style whose buffers and textures died with the context. Call
 * before the engine makes its new painter, which would inherit the textures.
 */
export function dropStaleStyle(gl: GLMap): void {
  const map = gl as Mapbox1;
  // Only Mapbox GL 1 needs this. MapLibre has no style by now, and Mapbox GL 3 clears its own.
  if (!isStyleReady(gl) || map.style.clearSources) return;
  const { images } = map.style.imageManager ?? {};
  cancelSourceLoads(gl);
  gl.setStyle(gl.getStyle(), { diff: false });
  // The images that the app added are in no style document, so they are carried over.
  if (images) map.style.imageManager!.images = images;
}

/**
 * After a context is restored, the new painter has no size, and `resize` skips
 * it because the container has not changed.
 */
export function sizePainter(gl: GLMap): void {
  const { painter, transform } = gl as Mapbox1;
  if (!painter?.width) painter?.resize?.(transform.width, transform.height);
}
