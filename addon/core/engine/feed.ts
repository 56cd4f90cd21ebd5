// An engine copies the data it is given in one go, which takes seconds for a large file.
import type { Feature, FeatureCollection } from 'geojson';
import { writeGeoJson } from '../../lib/files/write-geojson';
import { Pacer } from '../../lib/support/pacer';
import type { SourceSpec } from '../config/normal-form';

const BATCH_WEIGHT = 1_000_000;
const NO_TILES = 99;

export interface LiveSource {
  minzoom: number;
  fire(name: string, event: object): void;
  setData(data: unknown): unknown;
  updateData?(diff: { add: Feature[] }, waits: true): unknown;
}

/**
 * Gives Mapbox GL the data as a blob URL, which its worker fetches. The URL is
 * valid until `signal` aborts.
 */
export async function feedByUrl(
  source: LiveSource,
  spec: SourceSpec,
  signal: AbortSignal,
): Promise<void> {
  const { features } = spec['data'] as FeatureCollection;
  const blob = await writeGeoJson(features, new Pacer({ signal }));
  signal.throwIfAborted();
  const url = URL.createObjectURL(blob);
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  source.setData(url);
}

/**
 * Gives MapLibre the data in batches, which needs unique feature ids. A blob
 * would not help, as MapLibre reads it on the main thread.
 */
export async function feedInBatches(
  source: LiveSource,
  spec: SourceSpec,
  weight: number,
  signal: AbortSignal,
): Promise<void> {
  const data = spec['data'] as FeatureCollection;
  const features = await withIds(data.features, spec, new Pacer({ signal }));
  signal.throwIfAborted();
  if (!features || !source.updateData) return void source.setData(data);

  const size = Math.ceil((features.length * BATCH_WEIGHT) / weight);
  const { minzoom } = source;
  // A very high `minzoom` stops each batch from rebuilding every tile in view.
  source.minzoom = NO_TILES;
  try {
    for (let at = 0; at < features.length; at += size) {
      signal.throwIfAborted();
      // `minzoom` is restored before the last batch, which makes the engine load tiles again.
      if (at + size >= features.length) source.minzoom = minzoom;
      await source.updateData({ add: features.slice(at, at + size) }, true);
    }
  } finally {
    source.minzoom = minzoom;
  }
}

/**
 * The features, numbered if the source has no ids of its own. Undefined if its
 * own ids are missing or repeated.
 */
async function withIds(
  features: Feature[],
  { promoteId, generateId }: SourceSpec,
  pacer: Pacer,
): Promise<Feature[] | undefined> {
  if (!promoteId && (generateId || features.every((f) => f.id === undefined))) {
    const numbered: Feature[] = [];
    await pacer.each(features, (feature, id) => {
      numbered.push({
        id,
        type: 'Feature',
        geometry: feature.geometry,
        properties: feature.properties,
      });
    });
    return numbered;
  }
  const seen = new Set<unknown>([undefined, null]);
  const areUnique = await pacer.each(features, ({ id, properties }) => {
    const key: unknown =
      typeof promoteId === 'string' ? properties?.[promoteId] : id;
    return !seen.has(key) && Boolean(seen.add(key));
  });
  return areUnique ? features : undefined;
}
