import type { GLMap } from '../types';

interface Caching<Cache> {
  /** Mapbox GL 1. */
  sourceCaches?: Record<string, Cache>;
  /** MapLibre. */
  tileManagers?: Record<string, Cache>;
  /** Mapbox GL 3. */
  getOwnSourceCaches?(id: string): Cache[];
}

/**
 * The engine's objects that hold a source's tiles and feature state. The list
 * is empty for an engine that we do not know.
 */
export function sourceCaches<Cache>(gl: GLMap, id: string): Cache[] {
  const { style } = gl as { style?: Caching<Cache> | null };
  const cache = (style?.tileManagers ?? style?.sourceCaches)?.[id];
  return style?.getOwnSourceCaches?.(id) ?? (cache ? [cache] : []);
}
