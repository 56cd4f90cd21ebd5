// These functions read what is needed to copy a map, where the engines have no public API for it.
import type { Dictionary } from '../../../lib/support/objects';
import type { FeatureTarget, GLMap, LngLat } from '../types';
import { sourceCaches } from './source-caches';

interface StoredImage extends Dictionary {
  data?: { width: number; height: number; data: Uint8Array } | null;
  version?: number;
}

type StatesByLayer = Record<string, Dictionary>;

interface StateCache {
  _state?: { state?: StatesByLayer; stateChanges?: StatesByLayer };
}

interface ScopedCache {
  used?: boolean;
  getSource(): { scope?: string; attribution?: string };
}

interface Readable {
  listImages?(): string[];
  getFeatureState?(target: FeatureTarget): Dictionary | undefined;
  style?: {
    getImage?(id: unknown): StoredImage | undefined;
    listImages?(): (string | { name: string })[];
    _mergedSourceCaches?: Record<string, ScopedCache>;
  };
  _requestManager?: {
    _transformRequestFn?: unknown;
    _customAccessToken?: string;
    _silenceAuthErrors?: boolean;
  };
  _localIdeographFontFamily?: unknown;
  _localFontFamily?: unknown;
  _crossSourceCollisions?: boolean;
  _markers?: Iterable<{ getElement(): Element; getLngLat(): LngLat }>;
}

export interface MapImage {
  name: string;
  pixels: ImageData;
  options: Dictionary;
}

const IMAGE_OPTIONS = [
  'pixelRatio',
  'sdf',
  'stretchX',
  'stretchY',
  'content',
  'textFitWidth',
  'textFitHeight',
];

/** The images that were added at run time or, given `names`, those of the sprite too. */
export function imagesOf(gl: GLMap, names?: readonly string[]): MapImage[] {
  const { style } = gl as Readable;
  return (style?.listImages?.() ?? []).flatMap((id) => {
    const name = typeof id === 'string' ? id : id.name;
    if (names && !names.includes(name)) return [];
    const image = style?.getImage?.(id);
    // A sprite's images have no version, except on Mapbox GL 3.
    if (!image?.data?.width || (!names && image.version === undefined))
      return [];
    const { width, height, data } = image.data;
    const pixels = new ImageData(new Uint8ClampedArray(data), width, height);
    const options = IMAGE_OPTIONS.map((key) => [key, image[key]] as const);
    return [{ name, pixels, options: Object.fromEntries(options) }];
  });
}

/** Every feature of a source that has state. */
export function featureStatesOf(
  gl: GLMap,
  source: string,
): [FeatureTarget, Dictionary][] {
  const map = gl as Readable;
  const [cache] = sourceCaches<StateCache>(gl, source);
  const { state = {}, stateChanges = {} } = cache?._state ?? {};

  return Object.keys({ ...state, ...stateChanges }).flatMap((layer) =>
    Object.keys({ ...state[layer], ...stateChanges[layer] }).map(
      (id): [FeatureTarget, Dictionary] => {
        const sourceLayer = /^_geojson/.test(layer) ? undefined : layer;
        const target = { source, sourceLayer, id };
        return [target, { ...map.getFeatureState?.(target) }];
      },
    ),
  );
}

/** The options that a map was made with, as far as they change what it fetches and draws. */
export function hiddenOptionsOf(gl: GLMap): Dictionary {
  const map = gl as Readable;
  return {
    transformRequest: map._requestManager?._transformRequestFn,
    accessToken: map._requestManager?._customAccessToken,
    testMode: map._requestManager?._silenceAuthErrors,
    localIdeographFontFamily: map._localIdeographFontFamily,
    localFontFamily: map._localFontFamily,
    crossSourceCollisions: map._crossSourceCollisions,
  };
}

/** The credits of the sources in view that a style of Mapbox GL 3 imports, which `getSource` does not find. */
export function importedCreditsOf(gl: GLMap): string[] {
  const caches = (gl as Readable).style?._mergedSourceCaches ?? {};
  return Object.values(caches).flatMap((cache) => {
    const { scope, attribution } = cache.getSource();
    return cache.used && scope && attribution ? attribution : [];
  });
}

/** Where a marker is pinned, on engines that list their markers. */
export function markerPlace(gl: GLMap, element: Element): LngLat | undefined {
  return [...((gl as Readable)._markers ?? [])]
    .find((marker) => marker.getElement() === element)
    ?.getLngLat();
}
