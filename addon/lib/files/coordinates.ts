import { unknownName } from '../support/errors';
import { columnKey } from '../tables/column-key';
import { tableError } from '../tables/errors';
import type { Value } from '../tables/types';
import type { FileOptions } from './types';

type Axis = 'longitude' | 'latitude';

/** The column names that mean each axis, with the most certain pattern first. */
const NAMES: Record<Axis, RegExp[]> = {
  longitude: [
    /^(longitude|longitud|lon|lng|long)$/,
    /^(decimallongitude|longitudine|langengrad|laengengrad|intptlong?)$/,
    /(^| )(longitude|lon|lng)( |$)|(^| )long$|^long (dd|deg)/,
    /^((point|coord|geo) )?x( ?coord(inate)?)?$|^easting$/,
  ],
  latitude: [
    /^(latitude|latitud|lat)$/,
    /^(decimallatitude|latitudine|breitengrad|intptlat)$/,
    /(^| )(latitude|lat)( |$)/,
    /^((point|coord|geo) )?y( ?coord(inate)?)?$|^northing$/,
  ],
};
const DEGREES =
  /^([NSEW]?) ?([-+]?)([\d.]+) ?(?:[°º] ?(?:([\d.]+) ?['′’] ?(?:([\d.]+) ?(?:["″”]|''))?)?)? ?([NSEW]?)$/i;

/** The index of the column that holds one coordinate. */
export function findColumn(
  axis: Axis,
  names: string[],
  options: FileOptions,
): number {
  const keys = names.map(columnKey);
  const given = options[axis];
  if (given) {
    if (keys.includes(columnKey(given))) return keys.indexOf(columnKey(given));
    throw tableError('file', unknownName(`${axis} column`, given, keys));
  }

  if (keys.includes(axis)) return keys.indexOf(axis);
  const words = names.map(wordsOf);
  for (const pattern of NAMES[axis]) {
    const index = words.findIndex((name) => pattern.test(name));
    if (index >= 0) return index;
  }
  throw tableError(
    'file',
    `it is not GeoJSON, TopoJSON, GPX or KML, and as a table it has no ${axis} column (columns: ${keys.slice(0, 12).join(', ').slice(0, 200)}). Name the coordinates "latitude" and "longitude", or set \`${axis}\``,
  );
}

function wordsOf(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])(?=[a-z]{2})/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim();
}

/**
 * Reads a cell as degrees, or as NaN. A comma or a point is always a decimal
 * mark, as degrees have no thousands.
 */
export function degreesOf(cell: Value | undefined): number {
  if (typeof cell === 'number') return cell;
  if (typeof cell !== 'string' || !cell || cell.length > 60) return NaN;
  const plain = Number(cell);
  if (!Number.isNaN(plain)) return plain;

  const text = cell
    .replace(/[！-～]/g, (digit) => digit.normalize('NFKC'))
    .replace(/[−–]/, '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
    .replace(/,/g, '.');
  if (!Number.isNaN(Number(text))) return Number(text);
  const match = DEGREES.exec(text);
  if (!match) return NaN;
  const [, before, sign, degrees, minutes = 0, seconds = 0, after] = match;
  const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return /[-SW]/i.test(`${before}${sign}${after}`) ? -size : size;
}
