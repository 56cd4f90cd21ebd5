import { DATUMS } from './generated/datums';

/** One published way from a datum to WGS 84. */
export interface Shift {
  /** In metres. */
  accuracy: number;
  /** Where it holds: west, south, east and north. */
  area: [number, number, number, number];
  /** The three or seven numbers of PROJ's `+towgs84`. */
  parameters: number[];
}

export interface Datum {
  name: string;
  /** As terms of a PROJ string. */
  ellipsoid: string;
  /** The most accurate comes first. There are none if the datum agrees with WGS 84, or none is published. */
  shifts: Shift[];
}

export function datumByCode(code: string): Datum | undefined {
  return findDatum((own) => own === code);
}

/** Finds a datum by its name in WKT, as EPSG, Esri or GDAL spells it. */
export function datumByName(name: string): Datum | undefined {
  const key = keyOf(name);
  return findDatum((_, names) => names.some((each) => keyOf(each) === key));
}

/**
 * The best shift for a place. Outside every shift's area it is that of the
 * nearest, and `distance` says by how many degrees the place is outside.
 */
export function shiftAt(
  { shifts }: Datum,
  longitude: number,
  latitude: number,
): { shift?: Shift; distance: number } {
  let nearest: ReturnType<typeof shiftAt> = { distance: Infinity };
  for (const shift of shifts) {
    const [west, south, east, north] = shift.area;
    const width = turn(east - west) || 360;
    const along = turn(longitude - west);
    const across = along <= width ? 0 : Math.min(along - width, 360 - along);
    const distance = across + Math.max(0, south - latitude, latitude - north);
    if (distance < nearest.distance) nearest = { shift, distance };
    if (distance === 0) break;
  }
  return nearest;
}

/** An angle as degrees from 0 up to 360, as an area may cross the antimeridian. */
function turn(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

function keyOf(name: string): string {
  return name.toLowerCase().replace(/^d_|ensemble$|[^a-z\d]/g, '');
}

function findDatum(
  matches: (code: string, names: string[]) => boolean,
): Datum | undefined {
  for (const line of DATUMS.trim().split('\n')) {
    const [code = '', spellings = '', shape = '', shifts] = line.split('|');
    const names = spellings.split(';');
    if (!matches(code, names)) continue;
    const [radius, flattening] = shape.split(',');
    return {
      name: names[0]!,
      ellipsoid: `+a=${radius} ${Number(flattening) ? `+rf=${flattening}` : `+b=${radius}`}`,
      shifts: shifts ? shifts.split(' ').map(readShift) : [],
    };
  }
  return undefined;
}

function readShift(text: string): Shift {
  const [accuracy = NaN, ...numbers] = text.split(',').map(Number);
  const area = numbers.splice(0, 4) as Shift['area'];
  return { accuracy, area, parameters: numbers };
}
