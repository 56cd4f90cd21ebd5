import type { GLMap } from '../types';

interface MapInternals {
  style?: { _loaded?: boolean } | null;
  _removed?: boolean;
}

/**
 * Whether layers may be added. The engine's `isStyleLoaded` is too strict, as
 * it also waits for every tile.
 */
export function isStyleReady(gl: GLMap): boolean {
  if (isRemoved(gl)) return false;
  const { style } = gl as MapInternals;
  if (style === null) return false;
  if (awaitsImport(style)) return false;
  // The engines leave `_loaded` unset, or false, until the style is parsed.
  return style?._loaded ?? gl.isStyleLoaded() ?? false;
}

interface Importing {
  _loaded?: boolean;
  fragments?: { style: Importing }[];
}

/** Mapbox GL 3 throws on `addLayer` and `getStyle` until every import is in. */
function awaitsImport({ fragments = [] }: Importing = {}): boolean {
  return fragments.some(({ style }) => !style._loaded || awaitsImport(style));
}

export function isRemoved(gl: GLMap): boolean {
  return (gl as MapInternals)._removed ?? false;
}

/** Layer ids, bottom first. `getStyle` may leave custom layers out. */
export function layerOrder(gl: GLMap): string[] {
  const { style } = gl as {
    style?: { _mergedOrder?: string[]; _order?: string[] };
  };
  // Only Mapbox GL 3 has `_mergedOrder`, which allows for slots and includes
  // the layers of imports.
  return (
    style?._mergedOrder ??
    style?._order ??
    gl.getStyle()?.layers?.map(({ id }) => id) ??
    []
  );
}
