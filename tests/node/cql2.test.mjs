// What goes to tipg is read by the parser that tipg uses, and run by PostgreSQL.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, test } from 'node:test';
import * as cql2 from 'cql2-wasm/cql2_wasm_bg.js';
import { build } from 'esbuild';
import fc from 'fast-check';
import postgis from '../server/carto/database/postgis.js';

// The package's entry point is for bundlers, so its WebAssembly is started here.
const { instance } = await WebAssembly.instantiate(
  fs.readFileSync(new URL(import.meta.resolve('cql2-wasm/cql2_wasm_bg.wasm'))),
  { './cql2_wasm_bg.js': cql2 },
);
cql2.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

const { outputFiles } = await build({
  stdin: {
    contents: `
      export { cql2Provider } from './sources/cql/url-filters';
      export { plainDecimal } from './lib/filters/cql-tests';
      export { readCql2Text } from './lib/filters/read-cql2-text';
      export { filterToPredicate } from './lib/filters/to-predicate';`,
    resolveDir: `${import.meta.dirname}/../../addon`,
  },
  bundle: true,
  format: 'esm',
  tsconfigRaw: {},
  write: false,
});
const { cql2Provider, filterToPredicate, plainDecimal, readCql2Text } =
  await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  );

const COLUMNS = {
  'Last name': ["O'Brien", 'a&b=c?', '"1e-7" \\', '区划', null],
  size: [-1e-7, 1e-7, 2, 1.5e21, null],
  open: [true, false, null],
  built: ['2015-12-31T23:59:59Z', '2016-01-01T00:00:00Z', null],
};
const ROWS = Object.entries(COLUMNS)
  .reduce(
    (rows, [column, values]) =>
      rows.flatMap((row) => values.map((v) => ({ ...row, [column]: v }))),
    [{}],
  )
  .map((row, id) => ({ id, ...row }));

const db = await postgis.openPostgis();
after(() => db.close());
await db.query(
  `CREATE TABLE lots AS SELECT * FROM json_to_recordset($1::text::json)
   AS lots (id int, "Last name" text, size float8, open boolean, built timestamptz)`,
  [JSON.stringify(ROWS)],
);

function urlFor(filters, own) {
  const query = own ? `?${new URLSearchParams({ filter: own })}` : '';
  const source = { type: 'vector', tiles: [`/lots/{z}/{x}/{y}${query}`] };
  return cql2Provider.resolve({ source, filters }).tiles[0];
}

async function served(url) {
  const params = new URLSearchParams(url.split('?')[1]);
  const isJson = params.get('filter-lang') === 'cql2-json';
  const parse = isJson ? cql2.parseJson : cql2.parseText;
  const where = parse(params.get('filter')).to_sql();
  const { rows } = await db.query(
    `SELECT id FROM lots WHERE ${where} ORDER BY id`,
  );
  return rows.map(({ id }) => id);
}

function kept(filters, own = () => true) {
  const tests = [own, ...filters.map(filterToPredicate)];
  const rows = ROWS.filter((row) => tests.every((keeps) => keeps(row)));
  return rows.map(({ id }) => id);
}

const list = (column, value) => ({ type: 'multi-select', column, value });
const NAMES = list('Last name', ["O'Brien", null]);

test('tipg keeps the rows that the browser keeps', async () => {
  const filter = fc.oneof(
    ...['Last name', 'size', 'open'].map((column) =>
      fc
        .subarray(COLUMNS[column])
        .chain((values) => fc.constantFrom(values, { except: values }))
        .map((value) => list(column, value)),
    ),
    fc.constantFrom(
      { type: 'range', column: 'size', value: { from: 1e-7, to: 1.5e21 } },
      { type: 'range', column: 'size', value: { to: -1e-7 } },
      { type: 'timeline', column: 'built', value: { to: '2015-12-31' } },
      { type: 'timeline', column: 'built', value: { from: '2016-01-01' } },
    ),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(filter, { minLength: 1, maxLength: 4 }),
      async (filters) =>
        assert.deepEqual(await served(urlFor(filters)), kept(filters)),
    ),
    { seed: 7, numRuns: 200 },
  );
});

test('many filters that keep empty values still fit a URL', async () => {
  const filters = [NAMES, list('size', [2, null]), list('open', [true, null])];
  const url = urlFor([...filters, ...filters, ...filters]);
  assert.ok(url.length < 4000, `${url.length} characters`);
  assert.deepEqual(await served(url), kept(filters));
});

test("the URL's own filter is kept, as text or as JSON", async () => {
  const text = 'size = 2 OR open = true';
  const expected = kept([NAMES], ({ size, open }) => size === 2 || open);
  for (const own of [text, cql2.parseText(text).to_json_pretty()])
    assert.deepEqual(await served(urlFor([NAMES], own)), expected);
  assert.equal(urlFor([], 'a=1'), '/lots/{z}/{x}/{y}?filter=a%3D1');
});

test('CQL2 text is read as the real parser reads it', () => {
  for (const text of [
    `a = 1 or b <> 'x y' AND NOT "Cd" >= 1.5`,
    `a NOT LIKE 'x%'`,
    `b not between 1 and 2`,
    `a IS NOT NULL OR c NOT IN (1, 2)`,
    `a + 1 * 2 > -b`,
    `CASEI(a) = casei('b') AND c = TRUE`,
    `d > DATE('2010-01-01') AND t < TIMESTAMP('2010-01-01T00:00:00Z')`,
    `T_DURING(t, INTERVAL('2010-01-01', '..'))`,
    `A_CONTAINS(a, ('x', 'y'))`,
  ]) {
    const ours = cql2.parseJson(JSON.stringify(readCql2Text(text)));
    assert.equal(ours.to_sql(), cql2.parseText(text).to_sql(), text);
  }
});

test('shapes and apostrophes in CQL2 text keep their meaning', () => {
  for (const text of [
    `(a = 'O''Brien')`,
    `s_intersects(g, POINT(-1 2))`,
    `s_within(g, POLYGON((0 0,1 -1,1 1,0 0)))`,
    `s_within(g, MULTIPOINT(0 0,1 -1))`,
  ]) {
    const ours = cql2.parseJson(JSON.stringify(readCql2Text(text)));
    assert.equal(ours.to_text(), text);
  }
});

test('a broken filter in the URL is an error that says where', () => {
  for (const [own, message] of [
    ['a = 1 b', /has an unexpected b$/],
    [`a = 'x`, /has an unexpected '$/],
    ['(a = 1', /ends too soon$/],
    ['{"op"', /is not valid JSON$/],
  ])
    assert.throws(() => urlFor([NAMES], own), message);
});

test('a number is written in full, and keeps its value', () => {
  assert.match(
    decodeURIComponent(urlFor([list('size', [1e-7])])),
    /\[0\.0000001]/,
  );
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => {
      const text = plainDecimal(n);
      return /^-?\d+(\.\d+)?$/.test(text) && Number(text) === n;
    }),
    { seed: 7, numRuns: 1000 },
  );
});
