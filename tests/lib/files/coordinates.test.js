import { readFeatures } from 'ember-jane-maps';
import { writeCsv } from 'ember-jane-maps/lib/files/write-csv';
import { Pacer } from 'ember-jane-maps/lib/support/pacer';
import { module, test } from 'qunit';

const round = (value) =>
  Array.isArray(value) ? value.map(round) : Number(value.toFixed(4));

/** Reads a table, and gives its places, warnings and questions, or its error. */
async function read(text, options) {
  const questions = [];
  const onQuestion = (question) => questions.push(question);
  try {
    const result = await readFeatures(text, 'a.csv', {
      ...options,
      onQuestion,
    });
    const places = result.features.map(({ geometry }) =>
      round(geometry.coordinates),
    );
    return { ...result, places, questions };
  } catch (error) {
    return { error: error.message, questions };
  }
}

const labelsOf = ([{ answers }]) => answers.map(({ label }) => label);

module('files | coordinates', function () {
  test.each(
    'finds a pair by its names',
    [
      'LAT_WGS84,LONG_WGS84',
      'GPSLatitude,GPSLongitude',
      'ylat,xlong',
      'reclat,reclong',
      'centroid_y,centroid_x',
      'INTPTLAT,INTPTLONG',
      'POINT_Y,POINT_X',
      'Y Coordinate,X Coordinate',
      'lat_dd,lng',
      'Geografische Breite,Geografische Länge',
      'Szerokość geograficzna,Długość geograficzna',
      'Широта,Долгота',
      '纬度,经度',
      '緯度（度）,経度（度）',
      '위도,경도',
      'Vĩ độ,Kinh độ',
      'lat_s,lon_s',
      'Latitude (N+ S-),Longitude (E+ W-)',
    ],
    async function (assert, names) {
      const { places, warnings, questions } = await read(
        `id,${names}\na,59.5,10.25`,
      );
      assert.deepEqual(
        [places, warnings, questions],
        [[[10.25, 59.5]], [], []],
      );
    },
  );

  test.each(
    'reads an angle',
    [
      '33 30 00S,070 15 00W',
      'S33 30.000,W070 15.000',
      '33:30:00S,70:15:00W',
      '33-30-00.000S,070-15-00.000W',
      'S 33° 30.0,W 070° 15.0',
      '-33 30 0,-70 15 0',
      '33d30m00sS,70d15m00sW',
      "33°30'00''S,70°15'W",
      '333000S,0701500W',
      '3330.000S,07015.000W',
      '33.5 S,70.25 W',
    ],
    async function (assert, cells) {
      const { places } = await read(`id,lat,lon\na,${cells}`);
      assert.deepEqual(places, [[-70.25, -33.5]]);
    },
  );

  test.each(
    'decides by the values, and says so',
    {
      'decimals beside their parts': [
        'LAT_DEG,LAT_MIN,LAT_HEMIS,LAT_DECIMAL,LONG_DEG,LONG_MIN,LONG_HEMIS,LONG_DECIMAL\n33,30,S,-33.5,70,15,W,-70.25',
        /"LAT_DECIMAL" and "LONG_DECIMAL"/,
      ],
      'decimals beside whole degrees': [
        'lat,lon,site_lat,site_lon\n33,70,-33.5,-70.25',
        /"site_lat"/,
      ],
      'errors of position': [
        'lat_err,lon_err,obs_lat,obs_lon\n0.1,0.2,-33.5,-70.25',
        /"obs_lat"/,
      ],
      'an empty pair': [
        'X,Y,Latitude,Longitude\n-70.25,-33.5,,',
        /"Y" and "X"/,
      ],
      'a pair of zeros': ['X,Y,lat,lon\n-70.25,-33.5,0,0', /"Y" and "X"/],
      'a projected pair': [
        'lat,lon,gps_lat,gps_lon\n6290000,380000,-33.5,-70.25',
        /"gps_lat"/,
      ],
      'hemisphere columns': ['Lat,Lon,N/S,E/W\n33.5,70.25,S,W', /"E\/W"/],
      'one column of hemispheres': [
        'lat,lon,Hemisphere\n33.5,70.25,SW',
        /hemisphere/,
      ],
      'words that also mean sizes': ['Breite,Länge\n-33.5,-70.25', /"Breite"/],
      'hemispheres in words': [
        'GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\n33.5,South,70.25,West',
        /hemisphere/,
      ],
      'hemispheres under any header': ['lat,a,lon,b\n33.5,S,70.25,W', /"b"/],
      'hemispheres in the header': [
        'Latitude (°S),West longitude\n33.5,70.25',
        /degrees west/,
      ],
      'degrees, minutes and seconds': [
        'LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\n33,29,60,S,70,15,0,W',
        /"LatM" and "LatS"/,
      ],
      'signed degrees and minutes': [
        'lat_deg,lat_min,lon_deg,lon_min\n-33,30.0,-70,15.0',
        /"lon_min"/,
      ],
      'a pair in one column': [
        'id,Location\na,"1 Elm St\n(-33.5, -70.25)"',
        /latitude first/,
      ],
      'a position in one column': [
        '[{"coordinates":[-70.25,-33.5]}]',
        /longitude first/,
      ],
    },
    async function (assert, [text, said]) {
      const { places, warnings, error } = await read(text);
      assert.deepEqual(places, [[-70.25, -33.5]], error);
      assert.true(said.test(warnings.join(' ')), warnings.join(' '));
    },
  );

  test.each(
    'has nothing to say',
    {
      'of signs under a western header': 'lat,Longitude (W)\n-33.5,-70.25',
      'of a wind direction': 'lon,lat,wind\n-70.25,-33.5,N',
      'of a second pair': 'to_lat,to_lon,lat,lon\n1.5,2.5,-33.5,-70.25',
      'of a box': 'lat,lon,lat_min,lat_max\n-33.5,-70.25,-34,-33',
      'of letters under any header': 'a,b\n70°15′W,33°30′S',
      'of a named order': 'id,lon_lat\na,-70.25 -33.5',
      'of WKT': 'id,shape\na,POINT (-70.25 -33.5)',
      'of GeoJSON':
        'id,shape\na,"{""type"":""Point"",""coordinates"":[-70.25,-33.5]}"',
      'of a nested position':
        '[{"at":{"latitude":"-33.5","longitude":"-70.25"}}]',
    },
    async function (assert, text) {
      const { places, warnings, questions, error } = await read(text);
      assert.deepEqual(
        [places, warnings, questions],
        [[[-70.25, -33.5]], [], []],
        error,
      );
    },
  );

  test('keeps the sign of minutes beside zero degrees, and skips impossible ones', async function (assert) {
    const { places, warnings } = await read(
      'lat_deg,lat_min,lon_deg,lon_min\n51,30,-0,15\n51,75,1,0',
    );
    assert.deepEqual(places, [[-0.25, 51.5]]);
    assert.true(warnings[0].includes('unreadable coordinates: line 3'));
  });

  test('reads the spellings of WKT, and counts the rest', async function (assert) {
    const { places, warnings } = await read(
      'id,wkt\na,SRID=4326;POINT(1 2 3)\nb,"linestring z (1 2 3,\n4 5 6)"\nc,"MULTIPOINT ((1 2), (3 4))"\nd,POINT EMPTY\ne,POINT (1)',
    );
    assert.strictEqual(
      JSON.stringify(places),
      '[[1,2,3],[[1,2,3],[4,5,6]],[[1,2],[3,4]]]',
    );
    assert.deepEqual(warnings, [
      'Skipped 1 row with no coordinates: line 6.',
      'Skipped 1 row with unreadable coordinates: line 7.',
    ]);
  });

  test.each(
    'offers answers that settle the question',
    {
      'two pairs': [
        'start_lat,end_lat,start_lon,end_lon\n1.5,3.5,2.5,4.5',
        { 'start_lat, start_lon': [2.5, 1.5], 'end_lat, end_lon': [4.5, 3.5] },
        true,
      ],
      'either order': [
        'id,coords\na,"1.5, 2.5"',
        { 'coords (lat, lon)': [2.5, 1.5], 'coords (lon, lat)': [1.5, 2.5] },
        true,
      ],
      'no names': [
        'a,b\n139.6917,35.6895',
        { 'b, a': [139.6917, 35.6895] },
        false,
      ],
      'a swap': ['lat,lon\n139.5,35.5', { 'lon, lat': [139.5, 35.5] }, false],
    },
    async function (assert, [text, expected, isAssumed]) {
      const { questions } = await read(text);
      assert.deepEqual(labelsOf(questions), Object.keys(expected));
      assert.strictEqual(questions[0].isAssumed, isAssumed);
      for (const { label, options } of questions[0].answers) {
        const settled = await read(text, options);
        assert.deepEqual(
          [settled.places, settled.questions],
          [[expected[label]], []],
        );
      }
    },
  );

  test('offers nothing for a table without coordinates', async function (assert) {
    const { questions } = await read(
      'fips,rate,flat,salon,north,east\n01001,5.2,1,2,30,40',
    );
    assert.deepEqual(questions, [
      { topic: 'coordinates', answers: [], isAssumed: false },
    ]);
  });

  test('asks for the coordinate system of a projected pair', async function (assert) {
    const { questions, error } = await read(
      'Breite,Länge,Easting,Northing\n2.5,4.5,"530,000.5","180,000.5"',
    );
    assert.deepEqual(
      questions.map(({ topic }) => topic),
      ['crs'],
    );
    assert.true(/projected/.test(error), error);
  });

  test('takes the pair that suits the given coordinate system', async function (assert) {
    const text = 'x,y,lat,lon\n1113194.9079,0,40.5,-73.5';
    const placesIn = async (crs) => (await read(text, { crs })).places;
    assert.deepEqual(await placesIn('EPSG:3857'), [[10, 0]]);
    assert.deepEqual(await placesIn('EPSG:4269'), [[-73.5, 40.5]]);

    const { warnings } = await read('lat,lon\n40.5,-73.5', { crs: 3857 });
    assert.true(warnings[0].includes('look like degrees'));
  });

  test('converts EWKT, and skips a row in another system', async function (assert) {
    const { places, warnings } = await read(
      'id,geom\na,SRID=3857;POINT(1113194.9079 0)\nb,SRID=4326;POINT(1 2)',
    );
    assert.deepEqual(places, [[10, 0]]);
    assert.true(warnings[0].includes('line 3'));
  });

  test('reopens our own export', async function (assert) {
    const ring = JSON.parse('[[0,0],[1e-7,1],[1,1],[0,0]]');
    const point = { type: 'Point', coordinates: [-1.5, 2.5] };
    const shapes = [
      { type: 'LineString', coordinates: ring },
      { type: 'MultiPoint', coordinates: ring },
      { type: 'MultiPolygon', coordinates: [[ring, ring], [ring]] },
      { type: 'GeometryCollection', geometries: [point, point] },
      point,
    ];
    const rich = { latitude: 9.5, longitude: 8.5, note: '=1;+2', '@id': 'a' };
    for (const [geometries, properties] of [
      [shapes, rich],
      [shapes, {}],
      [[point], { lat: 9.5, lon: 8.5, note: '- a' }],
    ]) {
      const features = geometries.map((geometry) => ({
        type: 'Feature',
        geometry,
        properties,
      }));
      const reopened = await readFeatures(
        await writeCsv(features, new Pacer()),
      );
      assert.deepEqual(reopened.features, features);
    }
  });
});
