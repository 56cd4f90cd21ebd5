import type { FeatureCollection } from 'geojson';
import { measure, type Measures } from './measure';
import {
  geometryOf,
  round,
  type Kind,
  type Outline,
  type Shape,
} from './shape';

/** A drawing as GeoJSON. Measures are in metres and square metres. */
export type DrawnFeatures = FeatureCollection<
  Outline,
  Measures & { shape: Kind; center?: number[] }
>;

export function toGeoJson(shapes: readonly Shape[]): DrawnFeatures {
  const features = shapes.map((shape) => {
    const measures = (Object.entries(measure(shape)) as [string, number][]).map(
      ([name, value]) => [name, round(value, 2)] as const,
    );
    const properties = {
      shape: shape.kind,
      ...Object.fromEntries(measures),
      ...(shape.kind === 'circle' && { center: shape.positions[0] }),
    };
    return {
      type: 'Feature' as const,
      properties,
      geometry: geometryOf(shape),
    };
  });
  // A copy, as the app may change it. FastBoot has no structuredClone.
  const text = JSON.stringify({ type: 'FeatureCollection', features });
  return JSON.parse(text) as DrawnFeatures;
}

export function download(features: DrawnFeatures): void {
  const link = document.createElement('a');
  const text = JSON.stringify(features);
  link.href = URL.createObjectURL(
    new Blob([text], { type: 'application/geo+json' }),
  );
  link.download = 'drawing.geojson';
  link.click();
  // Safari reads the blob a while after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
