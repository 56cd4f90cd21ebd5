import { tilesOf } from 'ember-jane-maps/features/print/map/tiles';
import { roundDistance } from 'ember-jane-maps/features/print/page/scale-bar';
import { paperSize } from 'ember-jane-maps/features/print/paper';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

module('print | arithmetic', function () {
  test('formats have their standard sizes', function (assert) {
    for (const [name, expected] of Object.entries({
      a0: [841, 1189],
      A4: [210, 297],
      a10: [26, 37],
      b5: [176, 250],
      b10: [31, 44],
      c4: [229, 324],
      c10: [28, 40],
      dl: [110, 220],
      letter: [216, 279],
      'government-letter': [203, 267],
      legal: [216, 356],
      'junior-legal': [127, 203],
      ledger: [432, 279],
      tabloid: [279, 432],
      'credit-card': [54, 86],
    })) {
      const { width, height } = paperSize(name, undefined, new Map());
      const inMm = [width, height].map((side) =>
        Math.round((side * 25.4) / 72),
      );
      assert.deepEqual(inMm, expected, name);
    }
  });

  test('a scale bar takes a round distance in a fitting unit', function (assert) {
    for (const [most, system, expected] of [
      [999, 'metric', '500 m'],
      [3400, 'metric', '3 km'],
      [0.35, 'metric', '0.3 m'],
      [1600, 'imperial', '5000 ft'],
      [3300, 'imperial', '2 mi'],
      [3800, 'nautical', '2 nmi'],
      [400, 'nautical', '0.2 nmi'],
    ]) {
      const { count, name } = roundDistance(most, system);
      assert.strictEqual(`${count} ${name}`, expected);
    }
  });

  test('tiles stay within the limit and cover the picture', async function (assert) {
    const sizes = [
      fc.integer({ min: 1, max: 32_000 }),
      fc.integer({ min: 64, max: 4096 }),
    ];
    await assertProperty(assert, sizes, (length, limit) => {
      let covered = 0;
      for (const { x, width, height } of tilesOf(
        { width: length, height: 1 },
        limit,
      )) {
        if (x < 0 || x > covered || width > limit || height !== 1) return false;
        covered = x + width;
      }
      return covered === length;
    });
  });
});
