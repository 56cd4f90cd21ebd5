import { Matcher } from 'ember-jane-maps/lib/joins/matcher';
import { findTotals } from 'ember-jane-maps/lib/joins/totals';
import { atOnce } from 'ember-jane-maps/lib/support/steps';
import { module, test } from 'qunit';

module('the keys of a join', function () {
  test.each(
    'a difference in spelling is overlooked only when one key could be meant',
    [
      [['1001'], ['01001'], ['1001']],
      [['01001'], ['1001'], ['01001']],
      [['1001', '001001'], ['01001'], [undefined]],
      [['1'], ['01', '001'], [undefined, undefined]],
      [['1'], ['1', '01'], ['1', undefined]],
      [['0A'], ['A'], [undefined]],
      [['1001.0'], ['01001'], ['1001.0']],
      [
        ['1', '01'],
        ['1', '01\u200b'],
        ['1', '01'],
      ],
      [['1.10'], ['1.1'], [undefined]],
      [['DE\u00a0KALB'], [' DeKalb'], ['DE\u00a0KALB']],
      [['Leo\u0301n'], ['LEÓN'], ['Leo\u0301n']],
      [['Leon'], ['León'], [undefined]],
      [['GIESSEN'], ['Gießen'], ['GIESSEN']],
      [['ab', 'AB'], ['Ab'], [undefined]],
      [['ab'], ['Ab', 'aB'], [undefined, undefined]],
      [['0400000US06'], ['6'], ['0400000US06']],
      [['10001'], ['860Z200US10001'], ['10001']],
      [['8600000US10001'], ['860Z200US10001'], ['8600000US10001']],
      [['0500000US10001'], ['860Z200US10001'], [undefined]],
    ],
    function (assert, [rows, features, matches]) {
      const matcher = new Matcher();
      for (const key of rows) matcher.rows.add(key);
      for (const key of features) matcher.features.add(key);
      assert.deepEqual(
        features.map((key) => matcher.rowFor(key)),
        matches,
      );
    },
  );

  test.each(
    'a row of totals has no feature, and is named so or holds the sum',
    [
      [{ a: 1, b: 2, 'Grand total': 9 }, ['Grand total']],
      [{ Northland: 3, a: 1, b: 2 }, ['Northland']],
      [{ a: 1, b: 2, Northland: 4 }, []],
      [{ a: 1, b: 2, Sum: 3 }, []],
      [{ a: 1, b: 2, x99: 3 }, []],
    ],
    function (assert, [values, totals]) {
      const rows = Object.entries(values).map(([key, n]) => [key, { n }]);
      const clues = {
        hasFeature: (key) => ['a', 'b', 'Sum'].includes(key),
        readers: [({ n }) => n],
      };
      assert.deepEqual(atOnce(findTotals(new Map(rows), clues)), totals);
    },
  );
});
