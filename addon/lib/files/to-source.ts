import type { Feature, FeatureCollection } from 'geojson';
import type { FileFeatures } from './types';

const SAMPLES = 100;

/** What was read, as a source needs it. `size` is that of the file. */
export function toSource(
  { features, warnings }: FileFeatures,
  size: number,
): { collection: FeatureCollection; warnings: string[]; weight: number } {
  return {
    collection: { type: 'FeatureCollection', features },
    warnings,
    weight: features.length > SAMPLES * 10 ? weightOf(features) : size,
  };
}

/** Tables and archives grow severalfold as GeoJSON. */
function weightOf(features: Feature[]): number {
  const sample = sampleOf(features, SAMPLES);
  return (JSON.stringify(sample).length * features.length) / sample.length;
}

/** About `count` items, evenly spread. */
export function sampleOf<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.ceil(items.length / count);
  return items.filter((_, index) => index % step === 0);
}
