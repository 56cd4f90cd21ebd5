import { readTable } from 'ember-jane-maps';
import { typeColumn } from 'ember-jane-maps/lib/tables/type-column';
import { module, test } from 'qunit';

const cellsOf = (text) => text.split('|');

module('typing a column', function () {
  test.each(
    'mostly numbers are numbers',
    [
      ['48,100|250,000+|2,500-|-', [48100, 250000, 2500, null]],
      ['1987|1939-|0', [1987, 1939, 0]],
      ['31.5|10.0-', [31.5, 10]],
      ['<5|12|≥ 100|>=7', [5, 12, 100, 7]],
      ['80|12-|7-', [80, -12, -7]],
      ['80.00|12.50-', [80, -12.5]],
      ['7.1 b|: c|2.4 ep|9', [7.1, null, 2.4, 9]],
      ['7*|8 (p)|9[r]|1.5E|4†', [7, 8, 9, 1.5, 4]],
      ['7,5 %|-1,25 %|3', [7.5, -1.25, 3]],
      ['$1,200|-$5.50|($30)|$(45)|$ -2', [1200, -5.5, -30, -45, -2]],
      ['1.200,50 €|3 €', [1200.5, 3]],
      ['CHF 1’200|CHF 30', [1200, 30]],
      ['4|pending|6|see note 3|7', [4, null, 6, null, 7]],
      ['4|about 5.5|6|Under 3|7', [4, null, 6, null, 7]],
      ['Suppressed|Suppressed|Unreliable|20', [null, null, null, 20]],
      [`${'1.5|'.repeat(10)}2,5`, [...Array(10).fill(1.5), null]],
    ],
    async function (assert, [text, values]) {
      assert.deepEqual(await typeColumn('a', cellsOf(text)), values);
    },
  );

  test.each(
    'text and codes stay as they are',
    [
      ['oak|elm|7'],
      ['oak|7'],
      ['10|11|12|12B'],
      ['15|16|A-17'],
      ['94110|10001|02134'],
      ['94110|10001|10001-2345'],
      ['94110|10001|SW1A 1AA'],
      ['2025550101|2025550102|(202) 555-0103'],
      ['+12025550101|+12025550102'],
      ['612 345 678|612 345 679', 'Phone'],
      ['1.1|1.2|1.2.1'],
      ['2019|2020|2021-03-01'],
      ['<5|5-9|10+'],
      ['18+|21+'],
      ['$5|€4'],
      ['5 km|7 km'],
      ['4.1|4.10', 'code'],
      ['1|2|HQ', 'site_id'],
    ],
    async function (assert, [text, name = 'a']) {
      assert.deepEqual(await typeColumn(name, cellsOf(text)), cellsOf(text));
    },
  );

  test('says what it left out or decided', async function (assert) {
    const warnings = [];
    await readTable('a,b\n5,1939-\nSuppressed,1950\nlate,1960 p\n9+,NA\n7,', {
      onWarning: (warning) => warnings.push(warning),
    });
    assert.deepEqual(warnings, [
      'Read 2 cells of column "a" as no data, such as "Suppressed" (line 3).',
      'Read 1 cell of column "a" as the limit given: "9+" (line 5).',
      'Read 1 cell of column "b" as "or less", not as negative: "1939-" (line 2).',
      'Read 1 cell of column "b" without the flag: "1960 p" (line 4).',
    ]);
  });

  test.each(
    'asks before it takes a mark to separate thousands',
    [
      ['a,b\n"41,300",x\n12,y\n"7,100",z', '.'],
      ['a\tb\n41,300\tx\n12\ty\n7,100\tz', '.'],
      ['a;b\n41.300;x\n12;y\n7.100;z', ','],
    ],
    async function (assert, [text, decimal]) {
      const rows = await readTable(text, {
        onWarning: (warning) => assert.step(warning.slice(-9)),
        onQuestion: ({ topic, answers, isAssumed }) =>
          assert.step(`${topic} ${answers[0].options.decimal} ${isAssumed}`),
      });
      assert.deepEqual(
        rows.map(({ a }) => a),
        [41300, 12, 7100],
      );
      assert.verifySteps([`decimal ${decimal} true`, 'is 41300.']);
    },
  );
});
