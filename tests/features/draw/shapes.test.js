import { queryParamsFor } from 'ember-jane-maps';
import { sizeOf } from 'ember-jane-maps/features/draw/describe';
import {
  formatDrawing,
  parseDrawing,
} from 'ember-jane-maps/features/draw/link-format';
import { measure } from 'ember-jane-maps/features/draw/measure';
import { isWhole } from 'ember-jane-maps/features/draw/shape';
import { DRAW_STRINGS } from 'ember-jane-maps/features/draw/strings';
import { pairOf } from 'ember-jane-maps/core/url/query-string';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

const degrees = (most) =>
  fc.integer({ min: -most * 1e6, max: most * 1e6 }).map((n) => n / 1e6);
const position = fc.tuple(degrees(180), degrees(90));
const shapeOf = (kind, minLength, maxLength, rest) =>
  fc.record({
    kind: fc.constant(kind),
    positions: fc.array(position, { minLength, maxLength }),
    ...rest,
  });
const shape = fc.oneof(
  shapeOf('point', 1, 1),
  shapeOf('line', 2, 9),
  shapeOf('polygon', 3, 9),
  shapeOf('rectangle', 2, 2).filter(isWhole),
  shapeOf('circle', 1, 1, {
    radius: fc.integer({ min: 1, max: 1e9 }).map((n) => n / 100),
  }),
);

module('drawing logic', function () {
  test('the link format stays as it is', function (assert) {
    const text =
      'point:2.35,-48.86~line:0,0/1,1~polygon:0,0/1,0/0,1~rectangle:-1,-2/3,4~circle:5,6/500';
    const shapes = [
      { kind: 'point', positions: [[2.35, -48.86]] },
      {
        kind: 'line',
        positions: [
          [0, 0],
          [1, 1],
        ],
      },
      {
        kind: 'polygon',
        positions: [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      },
      {
        kind: 'rectangle',
        positions: [
          [-1, -2],
          [3, 4],
        ],
      },
      { kind: 'circle', positions: [[5, 6]], radius: 500 },
    ];
    assert.deepEqual(parseDrawing(text), shapes);
    assert.strictEqual(formatDrawing(shapes), text);
  });

  test('any drawing round-trips, and needs no escapes', async function (assert) {
    await assertProperty(assert, [fc.array(shape)], (shapes) => {
      const text = formatDrawing(shapes);
      return (
        pairOf('drawing', text).raw === `drawing=${text}` &&
        JSON.stringify(parseDrawing(text)) === JSON.stringify(shapes)
      );
    });
  });

  test('a malformed shape is skipped, and the others are kept', function (assert) {
    const bad = [
      '',
      'point:',
      'point:1',
      'point:1,2,3',
      'point:1,91',
      'point:181,0',
      'point:0x1,1',
      'line:1,1',
      'polygon:0,0/1,1',
      'rectangle:1,1/0,0',
      'circle:1,1',
      'circle:1,1/-5',
      'star:1,1',
    ];
    for (const text of bad)
      assert.strictEqual(
        formatDrawing(parseDrawing(`${text}~point:1,2`)),
        'point:1,2',
        text,
      );
  });

  test('measures match known parts of a sphere', function (assert) {
    const radius = 6_371_008.8;
    const [sphere, equator] = [4 * Math.PI * radius ** 2, 2 * Math.PI * radius];
    const cases = [
      ['line:0,0/90,0/90,90', 'length', equator / 2],
      ['polygon:0,0/90,0/0,90', 'area', sphere / 8],
      ['polygon:0,90/90,0/0,0', 'perimeter', (equator * 3) / 4],
      ['rectangle:0,0/90,30', 'area', sphere / 16],
      ['rectangle:0,0/90,60', 'perimeter', equator * (1 / 4 + 1 / 8 + 1 / 3)],
      [`circle:0,0/${equator / 4}`, 'area', sphere / 2],
      ['circle:10,60/100', 'perimeter', 200 * Math.PI],
    ];
    for (const [text, name, wanted] of cases) {
      const found = measure(parseDrawing(text)[0])[name];
      assert.true(Math.abs(found / wanted - 1) < 1e-6, `${text}: ${found}`);
    }
  });

  test('measures read in metric or imperial units', function (assert) {
    const strings = { ...DRAW_STRINGS, locale: 'en-US' };
    const read = (text, units) => sizeOf(parseDrawing(text)[0], units, strings);
    assert.strictEqual(read('line:0,0/1,0', 'metric'), '111 km');
    assert.strictEqual(read('line:0,0/1,0', 'imperial'), '69.1 mi');
    assert.strictEqual(
      read('circle:0,0/100', 'metric'),
      '31,400 m², perimeter 628 m, radius 100 m',
    );
    assert.strictEqual(
      read('circle:0,0/100', 'imperial'),
      '7.76 ac, perimeter 2,060 ft, radius 328 ft',
    );
  });

  test('queryParamsFor declares it when asked', function (assert) {
    const declares = (options) =>
      queryParamsFor([], options).some((each) => 'drawing' in each);
    assert.false(declares());
    assert.true(declares({ drawing: true }));
  });
});
