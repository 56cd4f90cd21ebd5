// Every use of an engine's private parts. Each falls back to the public API.
import type { GLMap } from './types';

interface MapInternals {
  style?: {
    _loaded?: boolean;
    sourceCaches?: Record<string, TileCache>;
    tileManagers?: Record<string, TileCache>;
    getOwnSourceCaches?(id: string): TileCache[];
  } | null;
  _removed?: boolean;
}

/** Whether layers may be added. `isStyleLoaded` also waits for every tile. */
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

interface Tile {
  state: string;
  actor?: unknown;
  etag?: unknown;
  tileID: { key: string | number };
}

interface TileCache {
  _cache?: { reset(): void };
  _outOfViewCache?: { reset(): void };
  _tiles?: Record<string, Tile> | Map<unknown, Tile>;
  _inViewTiles?: { getAllTiles(): Tile[] };
  _reloadTile?(key: string | number, state: string): unknown;
}

interface TiledSource {
  tiles?: unknown;
  _options?: { tiles?: unknown };
  loaded?(): boolean;
  abortTile?(tile: Tile): unknown;
}

/**
 * A function that points a vector source at new tiles and shows the old ones
 * until they arrive; or nothing, and the source must be replaced. The public
 * `setTiles` blanks the map on Mapbox GL, and lets a slow old tile win on MapLibre.
 */
export function tileSwapper(
  gl: GLMap,
  id: string,
): ((tiles: unknown) => void) | undefined {
  const source = gl.getSource(id) as TiledSource | undefined;
  const caches = tileCaches(gl, id);
  const isUnderstood =
    caches.length > 0 &&
    caches.every(
      (cache) => cache._reloadTile && (cache._tiles ?? cache._inViewTiles),
    );
  if (
    !source?._options ||
    !source.abortTile ||
    !source.loaded?.() ||
    !isUnderstood
  ) {
    return undefined;
  }

  return (tiles) => {
    source.tiles = source._options!.tiles = tiles;
    for (const cache of caches) {
      (cache._cache ?? cache._outOfViewCache)?.reset();
      for (const tile of tilesOf(cache)) {
        source.abortTile!(tile);
        // With no actor the tile is fetched, even if it was still loading.
        tile.actor = tile.etag = undefined;
        cache._reloadTile!(
          tile.tileID.key,
          tile.state === 'errored' ? 'loading' : 'expired',
        );
      }
    }
  };
}

function tileCaches(gl: GLMap, id: string): TileCache[] {
  const { style } = gl as MapInternals;
  const cache = (style?.tileManagers ?? style?.sourceCaches)?.[id];
  return style?.getOwnSourceCaches?.(id) ?? (cache ? [cache] : []);
}

function tilesOf({
  _tiles: tiles = {},
  _inViewTiles: inView,
}: TileCache): Tile[] {
  return (
    inView?.getAllTiles() ??
    (tiles instanceof Map ? [...tiles.values()] : Object.values(tiles))
  );
}

/** Layer ids, bottom first. `getStyle` may leave custom layers out. */
export function layerOrder(gl: GLMap): string[] {
  const { style } = gl as { style?: { _order?: string[] } };
  return style?._order ?? gl.getStyle()?.layers?.map(({ id }) => id) ?? [];
}

type Validator = (options: { style: unknown }) => unknown[];

interface ValidatingStyle {
  stylesheet?: object;
  serialize?: () => unknown;
  _validate?: (
    validator: Validator,
    key: string,
    value: { source?: unknown } | undefined,
    ...rest: unknown[]
  ) => boolean;
}

/**
 * Runs `change` with cheaper validation. An engine copies its whole style to
 * check one layer, source or filter, so adding many takes quadratic time. Here
 * its validator sees an outline, and the whole style only if it objects to that.
 * With `isKnownGood` it is not asked at all.
 */
export function withLeanValidation(
  gl: GLMap,
  isKnownGood: boolean,
  change: () => void,
): void {
  const { style } = gl as { style?: ValidatingStyle };
  const { _validate: validate, serialize, stylesheet } = style ?? {};
  if (!style || !validate || !serialize || !stylesheet) return change();

  style._validate = (validator, key, value, ...rest) => {
    if (isKnownGood) return false;
    const twoStage: Validator = (options) => {
      // Before any listener can ask for the style.
      style.serialize = serialize;
      const objections = validator(options);
      if (objections.length === 0) return objections;
      return validator({ ...options, style: style.serialize() });
    };
    style.serialize = () => outline(gl, stylesheet, value?.source);
    try {
      return validate.call(style, twoStage, key, value, ...rest);
    } finally {
      style.serialize = serialize;
    }
  };
  try {
    change();
  } finally {
    style._validate = validate;
  }
}

/** The style with no layers, and only one source. */
function outline(gl: GLMap, stylesheet: object, sourceId: unknown): object {
  const id = String(sourceId);
  const source = gl.getSource(id) as { serialize?(): object } | undefined;
  return {
    ...stylesheet,
    layers: [],
    sources: { [id]: source?.serialize?.() },
  };
}
