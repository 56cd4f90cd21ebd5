import type { Feature, Geometry } from 'geojson';
import type { Pacer } from '../support/pacer';
import { columnKey } from '../tables/column-key';
import { guardFormulas } from './formula-guards';
import { writeEach } from './write-geojson';

/**
 * Writes features as CSV. If all are points they get `longitude` and `latitude`
 * columns, and otherwise a `geometry` column in WKT.
 */
export async function writeCsv(
  features: readonly Feature[],
  pacer: Pacer,
): Promise<Blob> {
  const found = new Set<string>();
  let hasOnlyPoints = true;
  await pacer.each(features, ({ properties, geometry }) => {
    for (const key of Object.keys(properties ?? {})) found.add(key);
    hasOnlyPoints &&= !geometry || geometry.type === 'Point';
  });
  const keys = [...found];
  const own = hasOnlyPoints ? ['longitude', 'latitude'] : ['geometry'];
  const taken = new Set([...own, ...keys.map(columnKey)]);
  const names = keys.map((key) => {
    if (!own.includes(columnKey(key))) return key;
    let copy = 2;
    while (taken.has(columnKey(`${key}_${copy}`))) copy++;
    taken.add(columnKey(`${key}_${copy}`));
    return `${key}_${copy}`;
  });

  const placeOf = (geometry: Geometry | null): unknown[] => {
    if (!hasOnlyPoints) return [geometry && wktOf(geometry)];
    const [x, y] = geometry?.type === 'Point' ? geometry.coordinates : [];
    return [x, y];
  };
  const body = await writeEach(
    features,
    ({ properties, geometry }) =>
      lineOf([
        ...keys.map((key) =>
          properties && Object.hasOwn(properties, key)
            ? (properties[key] as unknown)
            : null,
        ),
        ...placeOf(geometry),
      ]),
    pacer,
  );
  // Excel needs the byte-order mark to read UTF-8.
  return new Blob(['\ufeff', lineOf([...names, ...own]), body], {
    type: 'text/csv;charset=utf-8',
  });
}

function lineOf(values: unknown[]): string {
  return `${values.map(cellOf).join(',')}\r\n`;
}

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return String(value);
  const text = guardFormulas(
    typeof value === 'string' ? value : JSON.stringify(value),
  );
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function wktOf(geometry: Geometry): string {
  const name = geometry.type.toUpperCase();
  if (geometry.type === 'GeometryCollection')
    return `${name} (${geometry.geometries.map(wktOf).join(', ')})`;
  const write = (list: unknown[]): string =>
    typeof list[0] === 'number'
      ? list.slice(0, 2).join(' ')
      : `(${(list as unknown[][]).map(write).join(', ')})`;
  const { type, coordinates } = geometry;
  if (coordinates.length === 0) return `${name} EMPTY`;
  return `${name} ${write(type === 'Point' ? [coordinates] : coordinates)}`;
}
