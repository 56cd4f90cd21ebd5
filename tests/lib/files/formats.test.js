import { readFeatures, readTable } from 'ember-jane-maps';
import { gzipSync, strToU8, unzipSync, zipSync } from 'fflate';
import { module, test } from 'qunit';
import { GDAL, gdalFile, metresBetween } from '../../helpers/gdal';

const latin1 = (text) => Uint8Array.from(text, (each) => each.charCodeAt(0));
const bytesOf = (part) => (typeof part === 'string' ? strToU8(part) : part);
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, part]) => [name, bytesOf(part)]),
    ),
  );
const gzip = (part) => gzipSync(bytesOf(part));
const point = (coordinates, properties = {}) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates },
  properties,
});
const collection = (features, more) =>
  JSON.stringify({ type: 'FeatureCollection', features, ...more });
const placesOf = ({ features }) =>
  features.map(({ geometry }) => geometry.coordinates);
const valuesOf = ({ features }, key) =>
  features.map(({ properties }) => properties[key]);
const partsOf = (name) => unzipSync(gdalFile(`${name}.zip`));
const listOf = (parts, ...without) =>
  Object.entries(parts)
    .filter(([name]) => !without.includes(name.slice(-3)))
    .map(([name, bytes]) => ({ name, bytes }));

const ALDER = point([11.5, 48.1], { name: 'Alder' });
const BIRCH = point([8.5, 47.3], { name: 'Birch' });
const CSV = 'name,lat,lon\nAlder,48.1,11.5\nBirch,47.3,8.5';
const LONDON = GDAL.positions.find(({ code }) => code === 27700);

async function asked(...[bytes, options]) {
  const questions = [];
  const onQuestion = (question) => questions.push(question);
  const result = await readFeatures(bytes, 'a', {
    ...options,
    onQuestion,
  }).catch((error) => error);
  return { result, questions };
}

module('readFeatures | Shapefile', function () {
  test.each(
    'reads as GDAL does, to a metre',
    Object.keys(GDAL.files),
    async function (assert, name) {
      const { features } = await readFeatures(gdalFile(name), name);
      const outline = ({ geometry, properties }) => [
        JSON.stringify(geometry, (_, value) =>
          typeof value === 'number' ? 0 : value,
        ),
        properties,
      ];
      assert.deepEqual(features.map(outline), GDAL.files[name].map(outline));
      const [ours, theirs] = [features, GDAL.files[name]].map((list) =>
        list.flatMap(({ geometry }) => [geometry.coordinates].flat(Infinity)),
      );
      for (let at = 0; at < ours.length; at += 2)
        assert.true(metresBetween(ours.slice(at), theirs.slice(at)) < 1);
    },
  );

  test('its parts can be given together, in any order and case', async function (assert) {
    const files = listOf(partsOf('lots')).map(
      ({ name, bytes }) => new File([bytes], name.toUpperCase()),
    );
    assert.deepEqual(
      await readFeatures(files),
      await readFeatures(gdalFile('lots.zip')),
    );
  });

  test('several in the folders of a zip are told apart, or one is chosen', async function (assert) {
    const archive = zipSync({
      a: partsOf('lots'),
      b: { c: partsOf('paths') },
      '__MACOSX/a/._lots.shp': latin1('\0\x05'),
      'readme.txt': latin1('About'),
    });
    const all = await readFeatures(archive);
    assert.deepEqual(valuesOf(all, 'layer'), ['lots', 'lots', 'paths']);
    assert.deepEqual(all.warnings, [
      'Read lots, paths together. The property "layer" tells them apart.',
      'paths: OSGB36 was converted to WGS 84 without a datum grid, so positions may be off by about 2 m.',
    ]);
    assert.deepEqual(
      valuesOf(await readFeatures(archive, 'a', { layer: 'paths' }), 'name'),
      ['Strand'],
    );
    await assert.rejects(
      readFeatures(archive, 'a', { layer: 'x' }),
      /known: lots, paths/,
    );
  });

  test('without a .cpg the encoding is guessed, and asked', async function (assert) {
    assert.deepEqual(
      valuesOf(await readFeatures(listOf(partsOf('lots'), 'cpg')), 'Name'),
      ['Café', 'Isles'],
    );
    const parts = listOf(partsOf('stops'), 'cpg');
    const { result, questions } = await asked(parts);
    assert.deepEqual(valuesOf(result, '이름'), ['서울역', '종로']);
    assert.true(/no \.cpg.*euc-kr/.test(result.warnings[0]));
    assert.propContains(questions[0], { topic: 'encoding', isAssumed: true });
    assert.deepEqual(
      (await asked(parts, { encoding: 'euc-kr' })).questions,
      [],
    );
  });

  test('without a .prj the system is asked for', async function (assert) {
    const parts = listOf(partsOf('lots'), 'prj');
    const { result, questions } = await asked(parts);
    assert.true(/projected.*`crs`/.test(result.message));
    assert.deepEqual(questions, [
      { topic: 'crs', answers: [], isAssumed: false },
    ]);
    assert.true(
      metresBetween(
        placesOf(await readFeatures(parts, 'a', { crs: 2263 }))[0][0][0],
        [-74, 40.7],
      ) < 1,
    );
  });

  test('a deleted row takes its shape with it', async function (assert) {
    const parts = partsOf('lots');
    const dbf = parts['lots.dbf'];
    dbf[dbf[8] + 256 * dbf[9]] = '*'.charCodeAt(0);
    const { features } = await readFeatures(listOf(parts));
    assert.deepEqual(
      features.map(({ geometry, properties }) => [
        geometry.type,
        properties.Name,
      ]),
      [['MultiPolygon', 'Isles']],
    );
  });

  test('missing and damaged parts are named', async function (assert) {
    const lots = partsOf('lots');
    const changed = (parts) => readFeatures(listOf({ ...lots, ...parts }));
    assert.true(
      /without its \.dbf/.test(
        (await readFeatures(listOf(lots, 'dbf'))).warnings[0],
      ),
    );
    await assert.rejects(readFeatures(listOf(lots, 'shp')), /\.shp is missing/);
    await assert.rejects(
      readFeatures(lots['lots.dbf'], 'lots.dbf'),
      /\.shp is missing/,
    );
    await assert.rejects(
      changed({ 'lots.shp': lots['lots.shp'].slice(0, -9) }),
      /\.shp is cut short/,
    );
    await assert.rejects(
      changed({ 'lots.dbf': lots['lots.dbf'].slice(0, -9) }),
      /\.dbf is damaged/,
    );
    await assert.rejects(
      changed({ 'lots.dbf': partsOf('paths')['paths.dbf'] }),
      /2 shapes but the \.dbf has 1/,
    );
    await assert.rejects(
      changed({ 'lots.prj': 'LOCAL_CS["Site"]' }),
      /"Site" cannot be used/,
    );
  });
});

module('readFeatures | archives and sequences', function () {
  const [alder, birch] = [ALDER, BIRCH].map((each) => JSON.stringify(each));
  const both = collection([ALDER, BIRCH]);

  test.each(
    'reads',
    {
      gzip: gzip(both),
      'gzip of two members': Uint8Array.of(
        ...gzip(CSV.slice(0, 30)),
        ...gzip(CSV.slice(30)),
      ),
      'zipped GeoJSON': zip({ 'data/a.geojson': both, 'readme.txt': 'About' }),
      'zipped CSV': zip({ 'a.csv': CSV }),
      'zipped text': zip({ 'gazetteer.txt': CSV }),
      'a zip in a zip': zip({ 'a.zip': zip({ 'a.json.gz': gzip(both) }) }),
      'a feature on each line': `${alder}\r\n\r\n${birch}\r\n`,
      'a collection on each line': `${collection([ALDER])}\n${collection([BIRCH])}`,
      'a row on each line':
        '{"name":"Alder","lat":48.1,"lon":11.5}\n{"name":"Birch","lat":47.3,"lon":8.5}',
      'RFC 8142': `\x1e${JSON.stringify(ALDER, null, 2)}\n\x1e${birch}\n`,
    },
    async function (assert, content) {
      assert.deepEqual(await readFeatures(content), {
        features: [ALDER, BIRCH],
        warnings: [],
      });
    },
  );

  test('what a zip holds besides is named', async function (assert) {
    const twice = await readFeatures(
      zip({ 'a.geojson': both, 'a.csv': CSV, 'a.gpkg': '' }),
    );
    assert.deepEqual(twice, {
      features: [ALDER, BIRCH],
      warnings: ['Left out a.csv, a.gpkg.'],
    });
    const described = await readFeatures(
      zip({ 'about.csv': 'a,b\nc,d', 'a.csv': CSV }),
    );
    assert.deepEqual(described.features, [ALDER, BIRCH]);
    assert.true(described.warnings[0].startsWith('Left out about.csv: '));
  });

  test('a table for a join is unpacked too', async function (assert) {
    const rows = await readTable(CSV);
    assert.deepEqual(await readTable(gzip(CSV)), rows);
    assert.deepEqual(
      await readTable(zip({ 'a-Data.csv': CSV, 'a-Metadata.csv': 'a' })),
      rows,
    );
    await assert.rejects(
      readTable(zip({ 'a.csv': CSV, 'b.csv': CSV })),
      /several tables \(a.csv, b.csv\)/,
    );
  });

  test.each(
    'refuses by name, before the size',
    [
      [
        latin1('SQLite format 3\0\x10'),
        /GeoPackage.*Save the layer as GeoJSON/,
      ],
      [latin1('PAR1\x15\x04\x15'), /Parquet.*Save it as/],
      [latin1('\xd0\xcf\x11\xe0\xa1\xb1'), /old \.xls.*Save it as \.xlsx/],
      [latin1('\x03\0\0\0\x08\0\0\0\x21\0\0\0\x05\0\0\0'), /file geodatabase/],
    ],
    async function (assert, [bytes, message]) {
      await assert.rejects(
        readFeatures(new Blob([bytes]), 'a', { maxBytes: 1 }),
        message,
      );
      await assert.rejects(readFeatures(gzip(bytes)), message);
      await assert.rejects(readTable(bytes), message);
    },
  );

  test.each(
    'names the cause',
    [
      [
        zip({
          'a.gdb/a00000001.gdbtable': '',
          'a.gdb/gdb': '',
          'about.csv': 'a,b\nc,d',
        }),
        /file geodatabase.*Save/,
      ],
      [zip({ 'a.gpkg': '', 'readme.txt': '' }), /GeoPackage/],
      [zip({ 'content.xml': '', mimetype: '' }), /\.ods/],
      [zip({ 'a.pdf': '', 'b.png': '' }), /holds no Shapefile.*a\.pdf, b\.png/],
      [gzip(both).slice(0, -20), /damaged/],
      [
        [1, 2, 3, 4, 5, 6].reduce((inner) => gzip(inner), CSV),
        /archives within archives/,
      ],
      [
        `${alder}\n${birch}\n{"type":"Feature",}\n${alder}`,
        /line 3: not valid JSON/,
      ],
      [
        '{"error":{"code":499,"message":"Token Required"}}',
        /server's error: "Token Required"/,
      ],
    ],
    async function (assert, [content, message]) {
      await assert.rejects(readFeatures(content), message);
    },
  );

  test('the limits hold for every container, whatever it declares', async function (assert) {
    const large = `${CSV}${'\nCedar,1,2'.repeat(500)}`;
    const understated = gzip(large).fill(0, -4);
    const options = { maxUnpackedBytes: 1000 };
    for (const content of [
      gzip(large),
      understated,
      zip({ 'a.csv': large }),
      zip({ 'a.gz': gzip(large) }),
      gdalFile('wells.xlsx'),
    ]) {
      await assert.rejects(
        readFeatures(content, 'a', options),
        /`maxUnpackedBytes`/,
      );
      await assert.rejects(readTable(content, options), /`maxUnpackedBytes`/);
    }
    await assert.rejects(
      readFeatures(gdalFile('lots.zip'), 'a', options),
      /`maxUnpackedBytes`/,
    );
    await assert.rejects(
      readFeatures(listOf(partsOf('lots')), 'a', { maxBytes: 1000 }),
      /`maxBytes`/,
    );
  });
});

module('readFeatures | Esri JSON', function () {
  test('reads shapes, ids and dates, and leaves out measures and curves', async function (assert) {
    const outer = [
      [0, 0],
      [0, 9],
      [9, 9],
      [9, 0],
      [0, 0],
    ];
    const hole = [
      [1, 1],
      [2, 1],
      [2, 2],
      [1, 1],
    ];
    const found = await readFeatures(
      JSON.stringify({
        hasM: true,
        exceededTransferLimit: true,
        fields: [
          { name: 'FID', type: 'esriFieldTypeOID' },
          { name: 'At', type: 'esriFieldTypeDate' },
        ],
        features: [
          {
            attributes: { FID: 7, At: 1580428800000 },
            geometry: { rings: [outer, hole] },
          },
          {
            attributes: { FID: 8, At: null },
            geometry: {
              paths: [
                [
                  [1, 2, 50],
                  [3, 4, 60],
                ],
              ],
            },
          },
          { attributes: {}, geometry: { curvePaths: [] } },
          { attributes: {}, geometry: { x: 'NaN', y: 'NaN' } },
        ],
      }),
    );
    assert.deepEqual(placesOf(found), [
      [outer.toReversed(), hole.toReversed()],
      [
        [1, 2],
        [3, 4],
      ],
    ]);
    assert.deepEqual(
      found.features.map(({ id }) => id),
      [7, 8],
    );
    assert.deepEqual(valuesOf(found, 'At'), ['2020-01-31T00:00:00.000Z', null]);
    assert.strictEqual(found.warnings.length, 3, found.warnings.join(' '));
  });
});

module('readFeatures | coordinate systems', function () {
  const { at, degrees, prj } = LONDON;
  const [x, y] = at;
  const named = (name) => ({ crs: { type: 'name', properties: { name } } });
  const esri = (spatialReference) =>
    JSON.stringify({
      spatialReference,
      features: [{ geometry: { x, y: String(y) } }],
    });

  test.each(
    'converts from',
    {
      'a crs member': [
        collection([point(at)], named('urn:ogc:def:crs:EPSG::27700')),
      ],
      'an older crs member': [
        collection([point(at)], {
          crs: { type: 'EPSG', properties: { code: 27700 } },
        }),
      ],
      'the option, over the file': [
        collection([point(at)], named('EPSG:3857')),
        'EPSG:27700',
      ],
      'the option, for a table': [`name,Easting,Northing\na,${at}`, 27700],
      'the SRID of WKT': [`name,wkt\na,SRID=27700;POINT(${x} ${y})`],
      'an Esri code': [esri({ wkid: 27700 })],
      'Esri WKT': [esri({ wkt: prj })],
    },
    async function (assert, [content, crs]) {
      const found = await readFeatures(content, 'a', { crs });
      assert.true(metresBetween(placesOf(found)[0], degrees) < 1);
      assert.true(
        /without a datum grid.*about 2 m/.test(found.warnings.at(-1)),
      );
    },
  );

  test('degrees stay as they are, even under an outdated label', async function (assert) {
    for (const name of ['urn:ogc:def:crs:OGC:1.3:CRS84', 'EPSG:4258'])
      assert.deepEqual(await readFeatures(collection([ALDER], named(name))), {
        features: [ALDER],
        warnings: [],
      });
    for (const name of ['EPSG:3857', 'our grid']) {
      const { features, warnings } = await readFeatures(
        collection([ALDER], named(name)),
      );
      assert.deepEqual(features, [ALDER]);
      assert.true(/look like degrees/.test(warnings[0]));
    }
  });

  test('a datum with no known shift is said to cost accuracy', async function (assert) {
    const crs = '+proj=utm +zone=30 +ellps=intl';
    const { warnings } = await readFeatures(collection([point(at)]), 'a', {
      crs,
    });
    assert.true(/hundreds of metres/.test(warnings[0]));
    const abroad = await readFeatures(collection([ALDER]), 'a', { crs: 4162 });
    assert.true(/no shift from Korean 1985/.test(abroad.warnings[0]));
  });
});
