// Every use of an engine's private parts. Each falls back to the public API.
import type { GLMap } from './types';

interface MapInternals {
  style?: { _loaded?: boolean } | null;
  _removed?: boolean;
}

/** Whether layers may be added. `isStyleLoaded` also waits for every tile. */
export function isStyleReady(gl: GLMap): boolean {
  if (isRemoved(gl)) return false;
  const { style } = gl as MapInternals;
  if (style === null) return false;
  // The engines leave `_loaded` unset, or false, until the style is parsed.
  return style?._loaded ?? gl.isStyleLoaded() ?? false;
}

export function isRemoved(gl: GLMap): boolean {
  return (gl as MapInternals)._removed ?? false;
}
