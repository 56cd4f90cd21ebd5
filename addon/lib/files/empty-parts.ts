import { isDictionary, isList } from '../support/objects';

const hasAtLeast = (count: number) => (list: unknown) =>
  isList(list) && list.length >= count;
const isRing = hasAtLeast(3);

/**
 * A copy of a geometry without the parts and holes that have too few positions
 * to draw. Clipping and simplifying leave these behind.
 */
export function withoutEmptyParts(geometry: unknown): unknown {
  if (!isDictionary(geometry)) return geometry;
  const { type, coordinates, geometries } = geometry;
  if (type === 'GeometryCollection' && isList(geometries))
    return { type, geometries: geometries.map(withoutEmptyParts) };
  return isList(coordinates)
    ? { type, coordinates: drawable(type, coordinates) }
    : geometry;
}

function drawable(
  type: unknown,
  parts: readonly unknown[],
): readonly unknown[] {
  switch (type) {
    case 'MultiPoint':
      return parts.filter((part) => isList(part) && Number.isFinite(part[0]));
    case 'LineString':
      return parts.length > 1 ? parts : [];
    case 'MultiLineString':
      return parts.filter(hasAtLeast(2));
    case 'Polygon':
      return isRing(parts[0]) ? parts.filter(isRing) : [];
    case 'MultiPolygon':
      return parts
        .filter(isList)
        .map((rings) => drawable('Polygon', rings))
        .filter(hasAtLeast(1));
    default:
      return parts;
  }
}
