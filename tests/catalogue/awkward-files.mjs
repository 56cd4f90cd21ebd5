// A test for each row of the README of the awkward files, as far as Node can answer it.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { AWKWARD_FILES } from './helpers/folder.mjs';
import { loadReaders } from './helpers/readers.mjs';

const { filterToPredicate, Matcher, readFeatures, readTable } =
  await loadReaders();

const bytesOf = (name) => readFileSync(path.join(AWKWARD_FILES, name));
const read = (name) => readFeatures(bytesOf(name), name);
const round = (value) =>
  Array.isArray(value) ? value.map(round) : Number(value.toFixed(4));
const columnOf = (rows, column) => rows.map((row) => row[column]);

async function table(name, options) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const rows = await readTable(bytesOf(name), { ...options, onWarning });
  return { rows, warnings: warnings.join(' ') };
}

const placesOf = ({ features }) =>
  features.map(({ geometry }) => round(geometry.coordinates));

const places =
  (...expected) =>
  async (name) =>
    assert.deepEqual(placesOf(await read(name)), expected);

const types =
  (...expected) =>
  async (name) =>
    assert.deepEqual(
      (await read(name)).features.map(({ geometry }) => geometry.type),
      expected,
    );

const property = (key, expected) => async (name) =>
  assert.deepEqual(
    (await read(name)).features.map(({ properties }) => properties[key]),
    expected,
  );

const columns = (expected, warning) => async (name) => {
  const { rows, warnings } = await table(name);
  for (const [key, values] of Object.entries(expected))
    assert.deepEqual(columnOf(rows, key), values);
  if (warning) assert.match(warnings, warning);
};

/** `expected` has the value that each feature's key gets. */
const joins = (key, column, expected) => async (name) => {
  const { rows } = await table(name, { verbatim: [key], measures: [column] });
  const values = new Map(rows.map((row) => [String(row[key]), row[column]]));
  const matcher = new Matcher();
  for (const each of values.keys()) matcher.rows.add(each);
  for (const each of Object.keys(expected)) matcher.features.add(each);
  for (const [each, value] of Object.entries(expected))
    assert.equal(values.get(matcher.rowFor(each)), value, each);
};

async function keepsTwoDates(name) {
  const { features } = await read(name);
  const keeps = filterToPredicate({
    type: 'timeline',
    column: 'opened',
    value: { from: '2020-01-01', to: '2020-06-30' },
  });
  const kept = columnOf(features, 'properties').filter(keeps);
  assert.deepEqual(columnOf(kept, 'name'), ['Alder', 'Birch']);
}

async function isLineOfThree(name) {
  const [{ geometry }] = (await read(name)).features;
  assert.equal(geometry.type, 'LineString');
  assert.equal(geometry.coordinates.length, 3);
}

const ROWS = {
  'coords-deg-min-decimal.csv': places(
    [-74.0061, 40.7128],
    [-118.2436, 34.0522],
  ),
  'coords-error-columns.csv': places([11.5, 48.1], [8.5, 47.3]),
  'coords-empty-first-choice.csv': places([-77.03, 38.9], [-77.04, 38.91]),
  'coords-hemisphere-column.csv': places([-74.006, 40.7128], [-70.66, -33.45]),
  'coords-split-dms.csv': places([-74.0061, 40.7128], [-70.6692, -33.8689]),
  'dms-spaces.csv': places(...Array(5).fill([11.575, 48.125])),
  'names-long-suffix.csv': places([11.5, 48.1]),
  'names-gps.csv': places([11.5, 48.1]),
  'wkt.csv': types('Point', 'MultiPolygon'),
  'location-pair.csv': places([-73.95, 40.79], [-74, 40.71]),

  'census-download.csv': columns({ b19013_001e: [62660, 250000, 2500, null] }),
  'census-bottom-coded.csv': columns({
    median_rent: [950, 100, 720],
    median_year_built: [1987, 1939, 1975],
  }),
  'hxl-tags.csv': property('beds', [120, 9]),
  'thousands-only.csv': columns({ pop: [55200, 870, 208107] }),
  'short-rows.csv': property('note', [null, null, null]),
  'unnamed-last-column.csv': columns({
    area_code: [90100001, 90100002],
    column_2: [4, 2],
  }),
  'cp1250.csv': async (name) => {
    const { rows, warnings } = await table(name);
    if (!/encoding/.test(warnings))
      assert.deepEqual(columnOf(rows, 'nazwa'), ['Łęgowo', 'Świerków']);
  },

  'stray-thousands.csv': columns({ pop: [55200, 870, null, 10098052] }, /\b1 /),
  'eurostat-flags.tsv': columns({ 2021: [6.2, null, 3.9] }),
  'percent-currency.csv': columns({ rate: [5.2, 12.5] }),
  'key-dotted.csv': joins('code', 'rate', { 1.1: 5, '1.10': 6, 1.2: 7 }),
  'key-census-geoid.csv': joins('geo_id', 'rate', {
    '01001': 5.2,
    '01003': 4.1,
  }),
  'key-names.csv': joins('name', 'v', {
    'Alder County': 1,
    'Birch County': 2,
    'C\u00e9dar': 3,
  }),

  'date-utc-suffix.csv': keepsTwoDates,
  'date-compact.csv': keepsTwoDates,
  'date-socrata.csv': keepsTwoDates,

  'kml-empty-number.kml': property('depth', [null]),
  'kml-two-schemas.kml': property('code', ['A-17', '01001']),
  'kml-mymaps-numbers.kml': property('visitors', [1250, 87]),
  'kml-view-time.kml': property('timestamp', ['2020-01-31']),
  'kml-comma-tuples.kml': isLineOfThree,
  'kml-track-gap.kml': isLineOfThree,
  'kml-space-point.kml': places([11.5, 48.1, 0]),
  'kml-multipolygon.kml': types('Polygon'),
  'kml-ampersand.kml': property('name', ['Alder & Birch', 'Cedar']),
  'empty-part.geojson': places(JSON.parse('[[[1,1],[2,2]]]')),
  'long-integer.geojson': property('h3', [
    '617700169958293503',
    '617700169958293504',
  ]),
  'arcgis-transfer-limit.geojson': async (name) =>
    assert.match((await read(name)).warnings.join(' '), /only one page/),
  'esri.json': places([-77.03, 38.9]),
  'sequence.geojsons': types('Point', 'Point'),
  'wells.geojson.gz': async (name) =>
    assert.deepEqual(
      (await read(name)).features,
      (await readFeatures(gunzipSync(bytesOf(name)))).features,
    ),
  'wells.gpkg': (name) =>
    assert.rejects(read(name), /GeoPackage.*(GeoJSON|Shapefile)/),
};

describe('the awkward files', () => {
  for (const [name, check] of Object.entries(ROWS)) it(name, () => check(name));

  it('all have a check', () => {
    const files = readdirSync(AWKWARD_FILES).filter(
      (name) => name !== 'README.md',
    );
    assert.deepEqual(files.sort(), Object.keys(ROWS).sort());
  });
});
