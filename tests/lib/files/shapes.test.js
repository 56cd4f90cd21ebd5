import { readFeatures } from 'ember-jane-maps';
import { module, test } from 'qunit';

const geojson = (type, list) => `{"type":"${type}","coordinates":${list}}`;
const gpx = (...points) =>
  `<gpx><trk><trkseg>${points.map(([x, y]) => `<trkpt lon="${x}" lat="${y}"/>`).join('')}</trkseg></trk></gpx>`;
const kml = (shape) => `<kml><Placemark>${shape}</Placemark></kml>`;
const area = (ring) =>
  kml(
    `<Polygon><LinearRing><coordinates>${ring}</coordinates></LinearRing></Polygon>`,
  );

async function check(assert, [text, expected]) {
  const { features } = await readFeatures(text);
  assert.strictEqual(
    JSON.stringify(features[0].geometry.coordinates),
    expected,
  );
}

module('files | shapes', function () {
  test.each(
    'crosses the antimeridian the short way',
    {
      'a track there and back': [
        gpx([179, 0], [-179, 2], [179, 4]),
        '[[[179,0],[180,1]],[[-180,1],[-179,2],[-180,3]],[[180,3],[179,4]]]',
      ],
      'a track with a point on each side of it': [
        gpx([179, 0], [180, 1], [-180, 1], [-179, 2]),
        '[[[179,0],[180,1]],[[-180,1],[-179,2]]]',
      ],
      'a flight with heights': [
        kml(
          '<LineString><coordinates>-120,30,0 120,40,8</coordinates></LineString>',
        ),
        '[[[-120,30,0],[-180,35,4]],[[180,35,4],[120,40,8]]]',
      ],
      'a GeoJSON line': [
        geojson('LineString', '[[170,0],[-170,2]]'),
        '[[[170,0],[180,1]],[[-180,1],[-170,2]]]',
      ],
      'a KML area': [
        area('179,0 -179,0 -179,1 179,0'),
        '[[[179,0],[181,0],[181,1],[179,0]]]',
      ],
    },
    check,
  );

  test.each(
    'leaves alone what is meant to be wide',
    {
      'the equator': [gpx([-180, 0], [180, 0]), '[[-180,0],[180,0]]'],
      'a long flat line': [
        geojson('LineString', '[[-100,0],[100,0]]'),
        '[[-100,0],[100,0]]',
      ],
      'a polar cap': [
        area('-180,-90 -180,-50 0,-50 180,-50 180,-90 -180,-90'),
        '[[[-180,-90],[-180,-50],[0,-50],[180,-50],[180,-90],[-180,-90]]]',
      ],
    },
    check,
  );

  const RING = '[[0,0],[0,1],[1,1],[0,0]]';
  test.each(
    'draws the good parts of a shape',
    [
      ['MultiLineString', `[[],${RING},[[3,3]]]`, `[${RING}]`],
      ['Polygon', `[${RING},[]]`, `[${RING}]`],
      ['MultiPolygon', `[[],[[[1,1]],${RING}],[${RING}]]`, `[[${RING}]]`],
      ['MultiPoint', '[[],[1,2]]', '[[1,2]]'],
    ],
    async function (assert, [type, given, expected]) {
      await check(assert, [geojson(type, given), expected]);
      const { warnings } = await readFeatures(geojson(type, given));
      assert.true(warnings[0].includes('too few points'));
    },
  );

  test('keeps the digits of integers that a number cannot hold', async function (assert) {
    const { features } = await readFeatures(
      `{"type":"Feature","id":9007199254740993,"properties":{"safe":1517626059390000,"cell":-617700169958293503,"note":":12345678901234567"},"geometry":${geojson('Point', '[1.12345678901234567,2]')}}`,
    );
    assert.strictEqual(features[0].id, '9007199254740993');
    assert.deepEqual(features[0].properties, {
      safe: 1517626059390000,
      cell: '-617700169958293503',
      note: ':12345678901234567',
    });
  });
});
