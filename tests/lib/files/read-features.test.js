import { JaneError, readFeatures } from 'ember-jane-maps';
import { writeCsv } from 'ember-jane-maps/lib/files/write-csv';
import { Pacer } from 'ember-jane-maps/lib/support/pacer';
import { parseJson } from 'ember-jane-maps/lib/tables/parse-json';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

const point = (...coordinates) => ({ type: 'Point', coordinates });
const feature = (geometry, properties = {}) => ({
  type: 'Feature',
  geometry,
  properties,
});
const json = (...features) =>
  JSON.stringify({ type: 'FeatureCollection', features });
const latin1 = (text) => Uint8Array.from(text, (c) => c.charCodeAt(0));
const kml = (body) => `<kml><Document>${body}</Document></kml>`;
const place = (at, more = '') =>
  `<Placemark><name>Café</name>${more}<Point><coordinates>${at}</coordinates></Point></Placemark>`;
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, strToU8(text)]),
    ),
  );

const CAFE = feature(point(2.5, 48.125), { name: 'Café' });
const KML = kml(place('2.5,48.125'));

module('files | readFeatures', function () {
  test.each(
    'goes by the content',
    {
      GeoJSON: `\ufeff${json(CAFE)}`,
      'a bare feature': JSON.stringify(CAFE),
      'a list of features': JSON.stringify([CAFE]),
      TopoJSON: JSON.stringify({
        type: 'Topology',
        arcs: [],
        objects: { cafes: { ...CAFE.geometry, properties: CAFE.properties } },
      }),
      CSV: 'Name,LAT,Lng\nCafé,48.125,2.5',
      TSV: 'name\tY\tX\nCafé\t48.125\t2.5',
      'decimal commas': latin1(
        'name;Latitude (°);Longitude (°)\r\nCafé;48,125;2,5',
      ),
      'degrees and minutes': 'name,lat,lon\nCafé,48°7′30″N,2°30′E',
      'full-width digits': 'name,lat,lon\nCafé,４８．１２５,2.5',
      'a JSON table':
        '[{"name":"Café","decimalLatitude":48.125,"decimalLongitude":2.5}]',
      GPX: '<gpx><wpt lat="48.125" lon="2.5"><name>Café</name></wpt></gpx>',
      KML,
      'loose KML': `\n<?xml version="1.0"?>${kml(place('\n 2.5, 48.125 '))}`,
      'prefixed KML': KML.replace(/<(\/?)/g, '<$1kml:'),
      'Latin-1 KML': latin1(
        `<?xml version="1.0" encoding="ISO-8859-1"?>${KML}`,
      ),
      KMZ: new Blob([zip({ 'a.png': 'x', 'files/Doc.KML': KML })]),
    },
    async function (assert, content) {
      assert.deepEqual(await readFeatures(content, 'wrong.gpx'), {
        features: [CAFE],
        warnings: [],
      });
    },
  );

  test.each(
    'is not misled',
    {
      'by a column like a coordinate': [
        'latitude_2,longitude,latitude\n9,1,2',
        { latitude_2: 9 },
      ],
      'by a long id': [
        '[{"id":9007199254740993,"lat":2,"lon":1}]',
        { id: '9007199254740993' },
      ],
      "by a feature's own coordinates": [
        JSON.stringify({ ...feature(point(1, 2)), coordinates: [5, 5] }),
        {},
      ],
    },
    async function (assert, [text, properties]) {
      const { features } = await readFeatures(text);
      assert.deepEqual(features, [feature(point(1, 2), properties)]);
    },
  );

  test('keeps heights and collections, and names what it skips', async function (assert) {
    const mixed = { type: 'GeometryCollection', geometries: [point(1, 2, 3)] };
    const bare = await readFeatures(JSON.stringify(mixed));
    assert.deepEqual(bare.features, [feature(mixed)]);

    const { features, warnings } = await readFeatures(
      json(CAFE, feature(null, { name: 'Lost' }), feature(point(1, null))),
    );
    assert.deepEqual(features, [CAFE]);
    assert.deepEqual(warnings, [
      'Skipped 1 feature with no geometry: feature 2 ("Lost").',
      'Skipped 1 feature with a geometry that is not valid: feature 3.',
    ]);
  });

  test('counts skipped rows', async function (assert) {
    const { features, warnings } = await readFeatures(
      `id,lat,lon\na,1,2\nb,3,4\nc,5,6,7\n${'d,,\n'.repeat(7)}Total,4,6`,
    );
    assert.strictEqual(features.length, 2);
    assert.deepEqual(warnings, [
      'Skipped 1 row with too few or too many cells: line 4.',
      'Skipped 7 rows with no coordinates: line 5, line 6, line 7, line 8, line 9 and 2 more.',
      'Skipped 1 row with totals: line 12.',
    ]);
  });

  test('reads KML folders and data, with descriptions as text', async function (assert) {
    const more =
      '<description><![CDATA[<b>Hi</b>]]></description><Style><IconStyle><Icon><href>/i.png</href></Icon></IconStyle></Style>' +
      '<ExtendedData><SchemaData><SimpleData name="seats">4</SimpleData></SchemaData></ExtendedData>';
    const { features, warnings } = await readFeatures(
      kml(
        '<Schema><SimpleField name="seats" type="int"/></Schema><NetworkLink><Link><href>/more.kml</href></Link></NetworkLink>' +
          `<Folder><name>A</name><Folder><name>B</name>${place('1,2,3', more)}</Folder></Folder>`,
      ),
    );
    assert.deepEqual(features, [
      feature(point(1, 2, 3), {
        name: 'Café',
        description: 'Hi',
        seats: 4,
        folder: 'A / B',
      }),
    ]);
    assert.deepEqual(warnings, ['Network links are not followed.']);
  });

  test('reads each track and route of a GPX file', async function (assert) {
    const two = (tag) => `<${tag} lat="1" lon="2"/><${tag} lat="3" lon="4"/>`;
    const segment = `<trkseg>${two('trkpt')}</trkseg>`;
    const line = [
      [2, 1],
      [4, 3],
    ];
    const { features } = await readFeatures(
      `<gpx><trk><name>a</name>${segment}</trk><trk>${segment}${segment}</trk><rte>${two('rtept')}</rte></gpx>`,
    );
    assert.deepEqual(features, [
      feature({ type: 'LineString', coordinates: line }, { name: 'a' }),
      feature({ type: 'MultiLineString', coordinates: [line, line] }),
      feature({ type: 'LineString', coordinates: line }),
    ]);
  });

  test('suspects a swap that stays in range', async function (assert) {
    const { warnings } = await readFeatures('lat,lon\n-74,40.7');
    assert.true(warnings[0].includes('swapped'));
  });

  const understated = zip({ 'doc.kml': KML + ' '.repeat(1e6) });
  const view = new DataView(understated.buffer);
  view.setUint32(view.getUint32(understated.length - 6, true) + 24, 500, true);

  test.each(
    'names the cause',
    {
      projected: [
        'x,y\n987000,210000\n0,0\n988000,211000',
        /projected.*WGS 84/,
      ],
      'projected to a screen': ['x,y\n480,300\n900,120\n70,80', /projected/],
      swapped: [json(feature(point(37.7, -122.4))), /look swapped/],
      'no coordinates': ['a,b\n1,2', /no latitude column \(columns: a, b\)/],
      'other JSON': ['{"error":1}', /not GeoJSON/],
      'other XML': ['<svg/>', /not KML or GPX/],
      'broken XML': ['<kml>\n<a></kml>', /line 2: not valid XML/],
      'web page': ['<!DOCTYPE html><p>', /web page/],
      shapefile: [zip({ 'a.shp': '' }), /shapefile/],
      'cut archive': [zip({ 'a.kml': KML }).slice(0, 60), /damaged/],
      entities: [`<!DOCTYPE kml [<!ENTITY a "b">]>${KML}`, /entities/],
      size: [KML, /`maxBytes`/, { maxBytes: 10 }],
      'unpacked size': [
        zip({ 'a.kml': KML }),
        /`maxUnpackedBytes`/,
        { maxUnpackedBytes: 10 },
      ],
      'false unpacked size': [understated, /more than the size it declares/],
      'JSON depth': ['['.repeat(1e5), /limit of 100 levels/],
      'XML depth': [`<kml>${'<Folder>'.repeat(1e5)}`, /limit of 100 levels/],
    },
    async function (assert, [content, message, options]) {
      const error = await readFeatures(content, 'my.file', options).catch(
        (error) => error,
      );
      assert.true(error instanceof JaneError);
      assert.strictEqual(error.path, 'my.file');
      assert.true(message.test(error.message), error.message);
    },
  );

  test('JSON read in batches is what JSON.parse reads, or refuses', async function (assert) {
    // Long enough to end a batch wherever it stands.
    const long = JSON.stringify('x'.repeat(200_001));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(long, long, '1', '"],\\""'),
        fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items}]`),
        fc
          .array(
            fc.tuple(fc.constantFrom('a', 'b', '__proto__'), tie('value')),
            { maxLength: 3 },
          )
          .map((pairs) => `{ ${pairs.map(([k, v]) => `"${k}" : ${v} `)}}`),
      ),
    }));
    const damage = fc.constantFrom(
      undefined,
      undefined,
      '',
      ',',
      ',,',
      ']',
      '}',
      ',]',
      '1',
    );
    const outcome = (work) =>
      Promise.resolve()
        .then(work)
        .then(JSON.stringify, () => 'refused');
    await assertProperty(
      assert,
      [value, damage, fc.nat(12)],
      async (whole, other, nth) => {
        const text = whole.replace(/[[\]{},:]/g, (mark) =>
          nth-- === 0 ? (other ?? mark) : mark,
        );
        return (
          (await outcome(() => parseJson(text, new Pacer()))) ===
          (await outcome(() => JSON.parse(text)))
        );
      },
      300,
    );
  });

  test('text in an exported CSV is never a formula', async function (assert) {
    const blob = await writeCsv(
      [
        feature(point(-1, 2), {
          '=a': '=1+1',
          b: ' @x',
          c: -3,
          d: 'x;+1',
          e: '-"y"',
          Latitude: 9,
        }),
      ],
      new Pacer(),
    );
    assert.strictEqual(
      await blob.text(),
      `'=a,b,c,d,e,Latitude_2,longitude,latitude\r\n'=1+1,' @x,-3,"x;'+1","'-""y""",9,-1,2\r\n`,
    );
  });
});
