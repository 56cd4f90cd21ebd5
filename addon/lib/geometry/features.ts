import type { Feature, GeoJSON, Geometry } from 'geojson';

export type Extent = [west: number, south: number, east: number, north: number];

export function featuresOf(input: unknown): Feature[] {
  const data = input as GeoJSON | undefined;
  if (!data?.type) return [];
  if (data.type === 'FeatureCollection') return data.features;
  return [
    data.type === 'Feature'
      ? data
      : { type: 'Feature', properties: {}, geometry: data },
  ];
}

/** Grows to hold each geometry that it is given. */
export class Bounds {
  readonly #plain: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  readonly #pacific: Extent = [...this.#plain];

  /** The narrowest box so far. It may run past 180° east to cross the antimeridian. */
  get extent(): Extent | undefined {
    const [plain, pacific] = [this.#plain, this.#pacific];
    if (plain[0] === Infinity) return undefined;
    // The box crosses the antimeridian only if that makes it under 180° wide,
    // since wider data may circle the world.
    return plain[2] - plain[0] > 180 && pacific[2] - pacific[0] < 180
      ? pacific
      : plain;
  }

  add(geometry: Geometry | null): void {
    if (geometry?.type === 'GeometryCollection')
      for (const part of geometry.geometries) this.add(part);
    else if (geometry) this.#addCoordinates(geometry.coordinates);
  }

  #addCoordinates(coordinates: unknown[]): void {
    const [x, y] = coordinates;
    if (typeof x !== 'number') {
      for (const part of coordinates) this.#addCoordinates(part as unknown[]);
      return;
    }
    grow(this.#plain, x, y as number);
    grow(this.#pacific, x < 0 ? x + 360 : x, y as number);
  }
}

function grow(box: Extent, x: number, y: number): void {
  box[0] = Math.min(box[0], x);
  box[1] = Math.min(box[1], y);
  box[2] = Math.max(box[2], x);
  box[3] = Math.max(box[3], y);
}

/** The narrowest box around the features. */
export function extentOf(features: readonly Feature[]): Extent | undefined {
  const bounds = new Bounds();
  for (const { geometry } of features) bounds.add(geometry);
  return bounds.extent;
}

/** The type of each part of a geometry, without its `Multi` prefix. */
export function typesOf(geometry: Geometry | null): string[] {
  if (geometry?.type === 'GeometryCollection')
    return geometry.geometries.flatMap(typesOf);
  return [geometry?.type.replace('Multi', '') ?? 'Unknown'];
}
