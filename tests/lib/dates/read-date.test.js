import { readFeatures, readTable } from 'ember-jane-maps';
import {
  isoOf,
  readDate,
  readPeriod,
} from 'ember-jane-maps/lib/dates/read-date';
import { readDateColumn } from 'ember-jane-maps/lib/filters/date-column';
import { Pacer } from 'ember-jane-maps/lib/support/pacer';
import { module, test } from 'qunit';

const DAY = '2020-01-31';

/** Each is a value, its ISO text, and its UTC day if that is not the written one. */
const SPELLINGS = [
  ['2020-01-31 9:05', `${DAY}T09:05:00`],
  ['2020-01-31 10:00:00 UTC', `${DAY}T10:00:00Z`],
  ['2020-01-31 00:30:00 +0100', `${DAY}T00:30:00+01:00`, '2020-01-30'],
  [
    '2020-01-31 23:00:00.123456 -05',
    `${DAY}T23:00:00.123456-05:00`,
    '2020-02-01',
  ],
  ['2020-01-31t10:00:00,5z', `${DAY}T10:00:00.5Z`],
  [
    '2020-01-31T00:10+01:00[Europe/Paris]',
    `${DAY}T00:10:00+01:00`,
    '2020-01-30',
  ],
  ['2020-01-31 22:00:00 -0500 EST', `${DAY}T22:00:00-05:00`, '2020-02-01'],
  ['2020-01-31 10:00:00 +0000 UTC', `${DAY}T10:00:00Z`],
  ['2020-01-31 22:00 PST', `${DAY}T22:00:00-08:00`, '2020-02-01'],
  ['2020-01-31 05:00 GMT+5:30', `${DAY}T05:00:00+05:30`, '2020-01-30'],
  ['2020-01-31T10', `${DAY}T10:00:00`],
  ['2020-01-31 10', `${DAY}T10:00:00`],
  ['2020-01-31 10:00:00:250', `${DAY}T10:00:00.250`],
  ['2020-01-31+01:00', DAY],
  ['2020-01-31Z', DAY],
  [' 2020-01-31 ', DAY],
  ['2020-1-5', '2020-01-05'],
  ['2020‑01‑31', DAY],
  ['2020-031', DAY],
  ['2020-W05-5', DAY],
  ['2020-W01-1', '2019-12-30'],
  [20200131, DAY],
  ['20200131', DAY],
  [20200131093000, `${DAY}T09:30:00`],
  ['20200131T093000Z', `${DAY}T09:30:00Z`],
  ['20200131 09:30', `${DAY}T09:30:00`],
  ['2020/01/31', DAY],
  ['2020/01/31 10:00:00+00', `${DAY}T10:00:00Z`],
  ['2020.01.31', DAY],
  ['2020. 1. 31.', DAY],
  ['2020:01:31 10:00:00', `${DAY}T10:00:00`],
  ['2020年1月31日', DAY],
  ['2020년 1월 31일', DAY],
  ['31.01.2020', DAY],
  ['31.1.2020, 14:05 Uhr', `${DAY}T14:05:00`],
  ['31/01/2020 14h05', `${DAY}T14:05:00`],
  ['31-01-2020', DAY],
  ['1/31/20', DAY],
  ['5/5/2020', '2020-05-05'],
  ['01/31/2020 12:00:00 AM', `${DAY}T00:00:00`],
  ['01/31/2020 12:30:00 PM', `${DAY}T12:30:00`],
  ['1/31/2020, 9:05\u202fp.m.', `${DAY}T21:05:00`],
  ['01/31/2020 11:00:00 PM +0000', `${DAY}T23:00:00Z`],
  ['Fri 1/31/2020 9pm', `${DAY}T21:00:00`],
  ['31 January 2020', DAY],
  ['January 31st, 2020 at 9:05 AM', `${DAY}T09:05:00`],
  ['Sept. 3, 2020', '2020-09-03'],
  ['31-JAN-20', DAY],
  ['31-JAN-20 09.05.00.000000 PM', `${DAY}T21:05:00.000000`],
  ['31JAN2020', DAY],
  ['31JAN2020:09:05:00', `${DAY}T09:05:00`],
  ['2020 Jan 31 12:00:00 AM', `${DAY}T00:00:00`],
  ['3. März 2020', '2020-03-03'],
  ['1er août 2020', '2020-08-01'],
  ['mar., 7 de abril de 2020', '2020-04-07'],
  ['Fri, 31 Jan 2020 23:00:00 -0500', `${DAY}T23:00:00-05:00`, '2020-02-01'],
  ['Fri, 31 Jan 2020 10:00:00 GMT', `${DAY}T10:00:00Z`],
  ['Fri Jan 31 22:00:00 EST 2020', `${DAY}T22:00:00-05:00`, '2020-02-01'],
  ['Fri Jan 31 10:00:00 2020', `${DAY}T10:00:00`],
  [
    'Fri Jan 31 2020 10:00:00 GMT+0100 (Central European Standard Time)',
    `${DAY}T10:00:00+01:00`,
  ],
  ['31/Jan/2020:10:00:00 +0100', `${DAY}T10:00:00+01:00`],
  ['10:00 Jan 31, 2020', `${DAY}T10:00:00`],
  ['2020-01', '2020-01'],
  ['2020/1', '2020-01'],
  ['01/2020', '2020-01'],
  ['2020M01', '2020-01'],
  ['Jan 2020', '2020-01'],
  [1517626059390, '2018-02-03T02:47:39.390Z'],
  [1517626059, '2018-02-03T02:47:39.000Z'],
  ['/Date(1517626059390)/', '2018-02-03T02:47:39.390Z'],
];

function readColumn(values, options) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const filter = { type: 'timeline', column: 'opened', ...options };
  return readDateColumn(counts, filter, new Pacer());
}

module('the date reader', function () {
  test.each(
    'it reads',
    SPELLINGS,
    function (assert, [value, iso, day = iso.slice(0, 10)]) {
      assert.deepEqual([isoOf(value), readPeriod(value)], [iso, day], value);
    },
  );

  test.each(
    'it reads no date in',
    [
      '2020-02-30',
      '2020-13-01',
      '2019-20',
      '31/04/2020',
      '13/13/2020',
      '2020-01-31 25:00',
      '2020-01-31 13:00 AM',
      '2020-01-31 to 2020-02-05',
      '2020-W54-1',
      '2021-366',
      'Jan-20',
      'May',
      '31 Jui 2020',
      '1.2.10',
      '12 Market 2020',
      '10:30',
      'soon',
      'constructor',
      ' ',
    ],
    function (assert, value) {
      assert.deepEqual(readDate(value), [], value);
    },
  );

  test.each(
    'an option decides',
    [
      ['03/04/2020', { dateOrder: 'day-first' }, '2020-04-03'],
      ['03/04/2020', { dateOrder: 'month-first' }, '2020-03-04'],
      ['03/04/2020', {}, undefined],
      ['01/31/2020', { dateOrder: 'day-first' }, undefined],
      [43861, { dateFormat: 'excel' }, DAY],
      ['43861.75', { dateFormat: 'excel' }, `${DAY}T18:00:00`],
      [1, { dateFormat: 'excel' }, '1900-01-01'],
      [59, { dateFormat: 'excel' }, '1900-02-28'],
      [61, { dateFormat: 'excel' }, '1900-03-01'],
      [0, { dateFormat: 'excel' }, undefined],
      [42399, { dateFormat: 'excel-1904' }, DAY],
      [202001, { dateFormat: 'compact' }, '2020-01'],
      [20200131, { dateFormat: 'seconds' }, '1970-08-22T19:08:51.000Z'],
    ],
    function (assert, [value, reading, iso]) {
      assert.strictEqual(isoOf(value, reading), iso);
    },
  );

  test.each(
    'a column settles',
    [
      [['03/04/2020', '01/31/2020 12:00:00 AM'], { dateOrder: 'month-first' }],
      [['03.04.2020', '31.01.2020'], { dateOrder: 'day-first' }],
      [['03/04/2020', '31/01/2020', '01/31/2020'], {}],
      [['03/04/2020', '2020-01-31', '31 Jan 2020'], {}],
      [[20200131, 20200304, 0, 99999999], { dateFormat: 'compact' }],
      [[202001, 202002], { dateFormat: 'compact' }],
      [[202001, 150000, 87000], {}],
      [[20200131, 1517626059, 1517726059], { dateFormat: 'seconds' }],
    ],
    async function (assert, [values, expected]) {
      const { reading } = await readColumn(values);
      assert.deepEqual(reading, {
        dateFormat: undefined,
        dateOrder: undefined,
        ...expected,
      });
    },
  );

  test.each(
    'a column warns',
    [
      [
        [DAY, 'soon', 'soon', '2020-02-30', ''],
        /^3 values of "opened", such as "soon", cannot be read/,
      ],
      [['03/04/2020', '05/05/2020'], /^1 value .* day or the month first/],
      [['1/31/20', '2/28/20'], /^2 values .* 1950 to 2049/],
      [['2020-01-31 10:00 IST'], /time zone that is not known/],
      [[20200131, 20200304, 99999999], /"99999999", cannot be read/],
      [[43861, 43862], /spreadsheet/, { step: 'day' }],
      [[DAY, '31 Jan 2020', ''], /^$/],
      [[0.5, 43861, 'high'], /^$/],
    ],
    async function (assert, [values, expected, options]) {
      const text = (await readColumn(values, options)).warnings.join('\n');
      assert.true(expected.test(text), text);
    },
  );

  test('a file keeps its dates as written, and asks where the order is open', async function (assert) {
    const csv =
      'lat,lon,open,settled\n1,2,03/04/2020,03/04/2020\n1,2,5/6/2020 9:05,01/31/2020';
    const questions = [];
    const onQuestion = ({ topic, column }) => questions.push([topic, column]);
    const read = async (options) =>
      (
        await readFeatures(csv, 'a.csv', { ...options, onQuestion })
      ).features.map(({ properties }) => [properties.open, properties.settled]);

    assert.deepEqual(await read(), [
      ['03/04/2020', '03/04/2020'],
      ['5/6/2020 9:05', '01/31/2020'],
    ]);
    assert.deepEqual(await read({ dateOrder: 'day-first' }), [
      ['2020-04-03', '03/04/2020'],
      ['2020-06-05T09:05:00', '01/31/2020'],
    ]);
    assert.deepEqual(questions, [['dateOrder', 'open']]);
    const [row] = await readTable(csv, { dateOrder: 'month-first' });
    assert.strictEqual(row.open, '2020-03-04');
    await assert.rejects(read({ dateOrder: 'dmy' }), /dateOrder.*day-first/);
  });
});
