import { isDictionary, isList } from '../support/objects';

export const FAULTS = {
  missing: 'no geometry',
  invalid: 'a geometry that is not valid',
  swapped: 'latitude and longitude swapped',
  projected: 'projected coordinates, not degrees',
  outside: 'coordinates out of range',
};

/** For each geometry type, the minimum length of the list at each depth of its coordinates. */
const LEVELS = new Map<unknown, number[]>([
  ['Point', []],
  ['MultiPoint', [1]],
  ['LineString', [2]],
  ['MultiLineString', [1, 2]],
  ['Polygon', [1, 3]],
  ['MultiPolygon', [1, 1, 3]],
]);
/** Rounding leaves some poles a hair past 90°. */
const POLE = 90.001;

export function isGeometryType(type: unknown): boolean {
  return LEVELS.has(type) || type === 'GeometryCollection';
}

/** Checks one geometry, and measures how far its coordinates reach. */
export class GeometryCheck {
  /** `x` is the largest absolute longitude, and `y` the largest absolute latitude. */
  x = 0;
  y = 0;
  north = -Infinity;
  readonly fault: string | undefined;

  constructor(geometry: unknown) {
    if (geometry && !this.#isValid(geometry)) this.fault = FAULTS.invalid;
    else if (this.north === -Infinity) this.fault = FAULTS.missing;
    // Data that crosses the antimeridian may run on to 360°.
    else if (this.x <= 360 && this.y <= POLE) this.fault = undefined;
    else if (this.x <= POLE && this.y <= 180) this.fault = FAULTS.swapped;
    else if (Math.max(this.x, this.y) > 360) this.fault = FAULTS.projected;
    else this.fault = FAULTS.outside;
  }

  #isValid(geometry: unknown): boolean {
    if (!isDictionary(geometry)) return false;
    const { type, coordinates, geometries } = geometry;
    if (type === 'GeometryCollection') {
      if (!isList(geometries)) return false;
      const parts = (geometry['geometries'] = geometries.filter(hasContent));
      return parts.every((part) => this.#isValid(part));
    }
    const levels = LEVELS.get(type);
    if (!levels) return false;
    return !hasContent(geometry) || this.#fits(coordinates, levels, 0);
  }

  #fits(list: unknown, levels: number[], depth: number): boolean {
    if (!Array.isArray(list)) return false;
    if (depth < levels.length) {
      return (
        list.length >= levels[depth]! &&
        list.every((part) => this.#fits(part, levels, depth + 1))
      );
    }
    const x = (list[0] = numberOf(list[0]));
    const y = (list[1] = numberOf(list[1]));
    this.x = Math.max(this.x, Math.abs(x));
    this.y = Math.max(this.y, Math.abs(y));
    this.north = Math.max(this.north, y);
    return Number.isFinite(x) && Number.isFinite(y);
  }
}

function hasContent(geometry: unknown): boolean {
  const coordinates = isDictionary(geometry) && geometry['coordinates'];
  return Boolean(geometry) && !(isList(coordinates) && !coordinates.length);
}

/** Some exporters quote their coordinates. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() ? Number(value) : NaN;
}
