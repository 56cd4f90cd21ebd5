// This file finds the columns that hold a whole geometry in each cell: WKT,
// GeoJSON, or a pair such as "40.79, -73.95".
import { isDictionary } from '../support/objects';
import { firstFilled } from '../tables/cells';
import { columnKey } from '../tables/column-key';
import { quoted } from '../tables/errors';
import type { Cells, Grid, Value } from '../tables/types';
import { axesIn, RANK, wordsOf } from './coordinate-names';
import { axisOfCell, degreesOf } from './degrees';
import { isGeometryType } from './geometry';
import {
  filledIn,
  isBlank,
  most,
  pointOf,
  sampleRows,
  type Locator,
  type Shape,
} from './locator';
import type { FileOptions } from './types';
import { isWkt, loadWktReader, sridOf } from './wkt';

type Reader = Pick<Locator, 'rank' | 'notes'> &
  Partial<Locator> & { read: (text: string) => Shape | null | undefined };

const JSON_PLACE = /^\{.*"(coordinates|geometries|lat|latitude)"\s*:/s;
const NOT_A_POINT = /multi|linestring|polygon|collection/i;
const PLACE_NAME =
  /loca[lt]|[ck]oord|posi[ct]i|\bgeo|point|gps|cent(er|re|roid)|ubicacion|standort|координат|坐标|座標|좌표/;
/** Socrata writes an address, and then the position in brackets. */
const AFTER_ADDRESS = /\(([^()]+)\)$/;
const SEPARATORS = [
  /\s*[;/|]\s*/,
  /,\s+/,
  /,/,
  /(?<=[NSEW])\s+/,
  /\s+(?=[NSEW])/,
  /\s+/,
];
const LONGEST_PAIR = 400;

/** The columns that hold geometries. With `given`, only that one is tried, whatever its name. */
export async function geometryColumns(
  grid: Grid,
  options: FileOptions,
  given?: number,
): Promise<Locator[]> {
  const rows = sampleRows(grid);
  const locators: Locator[] = [];
  for (const [index, name] of grid.names.entries()) {
    if (given !== undefined && index !== given) continue;
    const cells = grid.columns[index] ?? [];
    const sample = textsOf(cells, rows);
    const reader = most(sample, isWkt)
      ? await wktReader(name, sample)
      : most(sample, (text) => JSON_PLACE.test(text))
        ? { rank: shapeRank(name, sample), notes: [], read: fromJson }
        : pairReader(name, sample, options, index === given);
    if (!reader) continue;
    const { read, ...rest } = reader;
    locators.push({
      label: name,
      options: { geometry: name },
      names: [name],
      taken: [index],
      geometryAt: (row) =>
        isBlank(cells.at(row)) ? null : read(`${cells.at(row)}`),
      ...rest,
    });
  }
  return locators;
}

/** A sample of a column's text. If the sample's rows are blank, the first filled cell stands in. */
function textsOf(cells: Cells, rows: number[]): string[] {
  const filled = filledIn(cells, rows);
  return (filled.length ? filled : [firstFilled(cells) ?? '']).map(String);
}

/**
 * Our own export calls its column `geometry`, which therefore beats any
 * coordinates among the properties. Other shapes yield only to plain names, and
 * points to any pair that names its axes.
 */
function shapeRank(name: string, sample: string[]): number {
  if (!sample.some((text) => NOT_A_POINT.test(text))) return RANK.grid + 0.5;
  return columnKey(name) === 'geometry' ? RANK.exact - 1 : RANK.plain + 0.5;
}

async function wktReader(name: string, sample: string[]): Promise<Reader> {
  const parse = await loadWktReader();
  const srid = sample.map(sridOf).find(Boolean);
  return {
    rank: shapeRank(name, sample),
    notes: [],
    crs: srid && srid !== '4326' ? `EPSG:${srid}` : undefined,
    // A file has one coordinate system, so a row in another would be misplaced.
    read: (text) =>
      (sridOf(text) ?? srid) === srid || (!srid && sridOf(text) === '4326')
        ? parse(text)
        : undefined,
  };
}

function fromJson(text: string): Shape | null | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (isDictionary(value) && value['type'] === 'Feature')
    value = value['geometry'];
  if (!isDictionary(value)) return null;
  if (isGeometryType(value['type'])) return value as unknown as Shape;
  const { lat, latitude = lat, lng, lon = lng, longitude = lon } = value;
  return pointOf(degreesOf(longitude as Value), degreesOf(latitude as Value));
}

/** The two halves of a pair, if both are coordinates. */
function halvesOf(text: string): [string, string] | undefined {
  if (text.length > LONGEST_PAIR) return undefined;
  const inner = AFTER_ADDRESS.exec(text)?.[1] ?? text.replace(/^\[|\]$/g, '');
  // "48,125" is one number with a decimal comma.
  if (/^-?\d+,\d+$/.test(text)) return undefined;
  for (const separator of SEPARATORS) {
    const halves = inner.trim().split(separator);
    if (halves.length === 2 && halves.map(degreesOf).every(Number.isFinite))
      return halves as [string, string];
  }
  return undefined;
}

function pairReader(
  name: string,
  sample: string[],
  { coordinateOrder }: FileOptions,
  isGiven: boolean,
): Reader | undefined {
  if (!most(sample, halvesOf)) return undefined;
  const pairs = sample.map(halvesOf).filter((pair) => pair !== undefined);
  const [named] = axesIn(name);
  const mostAre = (pattern: RegExp): boolean =>
    most(pairs, (pair) => pair.every((half) => pattern.test(half)));
  const isNamed = named ?? PLACE_NAME.test(wordsOf(name).join(' '));
  if (!isGiven && !mostAre(isNamed ? /[.,°]|\d{5}/ : /\.\d{3}|°/))
    return undefined;

  const sizes = pairs.map((pair) => pair.map((h) => Math.abs(degreesOf(h))));
  const passesPole = (half: number): boolean =>
    sizes.filter((pair) => pair[half]! > 90).length > sizes.length / 10;
  const shown =
    axisOfCell(pairs[0]?.[0]) ??
    named ??
    (passesPole(0) ? 'longitude' : passesPole(1) ? 'latitude' : undefined);
  // People write the latitude first, but a JSON list is usually a GeoJSON position.
  const usual = most(sample, (text) => text.startsWith('['))
    ? 'longitude'
    : 'latitude';
  const order = coordinateOrder ?? `${shown ?? usual}-first`;
  const isLatitudeFirst = order === 'latitude-first';
  const answer = (
    latitudeFirst: boolean,
  ): Pick<Locator, 'label' | 'options'> => ({
    label: `${name} (${latitudeFirst ? 'lat, lon' : 'lon, lat'})`,
    options: {
      geometry: name,
      coordinateOrder: latitudeFirst ? 'latitude-first' : 'longitude-first',
    },
  });
  const isGuess = !coordinateOrder && !shown;
  const hasAddress = sample.some((text) => /^[^(].*\)$/s.test(text));
  return {
    ...answer(isLatitudeFirst),
    ...(isGuess && { reversed: answer(!isLatitudeFirst) }),
    ...(hasAddress && { taken: [] }),
    rank: isNamed ? RANK.grid + 0.75 : RANK.possible + 0.75,
    notes: isGuess ? [`Read ${quoted(name)} with the ${usual} first.`] : [],
    read: (text) => {
      const [a = NaN, b = NaN] = halvesOf(text)?.map(degreesOf) ?? [];
      return isLatitudeFirst ? pointOf(b, a) : pointOf(a, b);
    },
  };
}
