import {
  latest,
  normalizePropertyExpression,
  validateStyleMin,
} from '@maplibre/maplibre-gl-style-spec';
import { fadePaint } from 'ember-jane-maps/core/plan/opacity';
import { module, test } from 'qunit';

const curve = ['interpolate', ['linear'], ['zoom'], 0, 0.2, 10, ['get', 'n']];
const stops = [
  [0, 0.2],
  [10, 0.8],
];

function evaluate(value, properties) {
  const expression = normalizePropertyExpression(
    value,
    'fill-opacity',
    latest.paint_fill['fill-opacity'],
  );
  return expression.evaluate({ zoom: 5 }, { type: 'Polygon', properties });
}

module('fading paint', function () {
  test.each(
    'it scales what the engine would compute',
    {
      constant: [0.6],
      'data expression': [['get', 'n']],
      'zoom curve': [curve],
      'zoom steps': [['step', ['zoom'], 0.1, 3, 0.9]],
      'curve in let': [['let', 'x', 1, curve]],
      'curve in coalesce': [['coalesce', curve, 1]],
      'legacy zoom function': [{ stops }],
      'legacy property function': [{ property: 'n', stops }],
      'legacy categories': [{ property: 'n', type: 'categorical', stops }],
      'legacy identity': [{ property: 'n', type: 'identity' }],
    },
    function (assert, [value]) {
      const paint = fadePaint('fill', { 'fill-opacity': value }, 0.5);
      const sources = { s: { type: 'geojson', data: '' } };
      const layers = [{ id: 'a', type: 'fill', source: 's', paint }];
      assert.deepEqual(validateStyleMin({ version: 8, sources, layers }), []);
      assert.closeTo(
        evaluate(paint['fill-opacity'], { n: 0.4 }),
        evaluate(value, { n: 0.4 }) / 2,
        1e-9,
      );
    },
  );
});
