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

/** The narrowest box around the features. It may run past 180° east to cross the antimeridian. */
export function extentOf(features: readonly Feature[]): Extent | undefined {
  const plain: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  const pacific: Extent = [...plain];
  const grow = (box: Extent, x: number, y: number): void => {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  };
  const visit = (coordinates: unknown[]): void => {
    const [x, y] = coordinates;
    if (typeof x !== 'number')
      return coordinates.forEach((part) => visit(part as unknown[]));
    grow(plain, x, y as number);
    grow(pacific, x < 0 ? x + 360 : x, y as number);
  };
  const visitGeometry = (geometry: Geometry | null): void => {
    if (geometry?.type === 'GeometryCollection')
      geometry.geometries.forEach(visitGeometry);
    else if (geometry) visit(geometry.coordinates);
  };

  for (const { geometry } of features) visitGeometry(geometry);
  if (plain[0] === Infinity) return undefined;
  // The box crosses the antimeridian only if that makes it under 180° wide,
  // since wider data may circle the world.
  return plain[2] - plain[0] > 180 && pacific[2] - pacific[0] < 180
    ? pacific
    : plain;
}

/** The type of each part of a geometry, without its `Multi` prefix. */
export function typesOf(geometry: Geometry | null): string[] {
  if (geometry?.type === 'GeometryCollection')
    return geometry.geometries.flatMap(typesOf);
  return [geometry?.type.replace('Multi', '') ?? 'Unknown'];
}
