import { survey } from 'ember-jane-maps/core/engine/basemap-survey';
import { module, test } from 'qunit';

const tiled = (type, id, sourceLayer = id) => ({
  id,
  type,
  source: 'tiles',
  'source-layer': sourceLayer,
});
const own = (type, id) => ({ id, type, source: id });
const slot = (id) => ({ id, type: 'slot' });
const [land, road, bridge] = [
  tiled('fill', 'land'),
  tiled('line', 'road'),
  tiled('line', 'bridge'),
];
const [river, arrow, street, town] = ['river', 'arrow', 'street', 'town'].map(
  (id) => tiled('symbol', id),
);
const towers = tiled('fill-extrusion', 'towers');

module('the survey of a basemap', function () {
  test.each(
    'shapes go under',
    {
      'nothing, with no labels': [[land, road], undefined],
      'nothing, with early labels alone': [[land, river, road], undefined],
      'the labels over the roads': [[land, river, road, street, town], street],
      'the labels over bridges': [[road, arrow, bridge, street], street],
      'street names that come before borders': [
        [road, street, tiled('line', 'states', 'boundary'), town],
        street,
      ],
      'the labels over 3D buildings': [[road, street, towers, town], town],
      'the labels, though 3D buildings follow': [[road, town, towers], town],
      'the labels, though a line follows': [
        [road, street, town, bridge],
        street,
      ],
      "the basemap's labels, not an app's": [
        [road, street, town, own('fill', 'lots'), own('symbol', 'pins')],
        street,
      ],
      'the later labels of a GeoJSON style': [
        [own('symbol', 'lakes'), own('line', 'roads'), own('symbol', 'towns')],
        own('symbol', 'towns'),
      ],
    },
    function (assert, [layers, expected]) {
      assert.strictEqual(survey({ layers }).labels, expected?.id);
    },
  );

  test.each(
    'shapes go into the slot',
    {
      middle: [[slot('bottom'), road, slot('middle'), towers, town], 'middle'],
      'of any name': [[slot('low'), road, slot('data'), town], 'data'],
      'of none, if all are under roads': [[slot('low'), road, town], undefined],
    },
    function (assert, [layers, expected]) {
      const nested = { imports: [{ data: { layers } }] };
      assert.strictEqual(
        survey({ imports: [{ data: nested }] }).slot,
        expected,
      );
    },
  );
});
