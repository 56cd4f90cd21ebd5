import type { FeatureCollection } from 'geojson';
import { deepCopy } from '../../lib/support/objects';
import { saveFile } from '../../lib/support/save-file';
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
  // The app gets a copy, as it may change what it is given.
  return deepCopy<DrawnFeatures>({ type: 'FeatureCollection', features });
}

export function download(features: DrawnFeatures): void {
  const type = 'application/geo+json';
  saveFile(new Blob([JSON.stringify(features)], { type }), 'drawing.geojson');
}
