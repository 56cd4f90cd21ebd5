import type { Feature, FeatureCollection } from 'geojson';
import type { FileFeatures } from './types';

const SAMPLES = 100;

/**
 * Turns a file's features into a source's data, with an estimate of its size as
 * GeoJSON. `size` is the file's own size.
 */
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

/**
 * Estimates the size as GeoJSON from a sample, as tables and archives grow
 * severalfold in conversion.
 */
function weightOf(features: Feature[]): number {
  const sample = sampleOf(features, SAMPLES);
  return (JSON.stringify(sample).length * features.length) / sample.length;
}

/** About `count` items, evenly spread. */
export function sampleOf<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.ceil(items.length / count);
  const length = Math.ceil(items.length / step);
  return Array.from({ length }, (_, index) => items[index * step]!);
}
