import { featureFilter } from '@maplibre/maplibre-gl-style-spec';
import { filterToCql, filterToPredicate } from 'ember-jane-maps';
import { isoOf } from 'ember-jane-maps/lib/dates/read-date';
import { axisFor } from 'ember-jane-maps/lib/filters/axis';
import { readDateColumn } from 'ember-jane-maps/lib/filters/date-column';
import { filterToExpression } from 'ember-jane-maps/lib/filters/to-expression';
import { Pacer } from 'ember-jane-maps/lib/support/pacer';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { assertProperty } from '../../helpers/property';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const TIMELINE = { type: 'timeline', column: 'when' };
const UNREADABLE = [
  '',
  'soon',
  '2016-02-30',
  '2016-01-01 or so?',
  '0x7e0',
  'constructor',
];

const iso = (ms) => new Date(ms).toISOString();
const dayOf = (ms) => iso(ms).slice(0, 10);
const local = (locale, options, timeZone = 'UTC') => {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone });
  return (ms) => format.format(ms);
};
const NUMERIC = { year: 'numeric', month: 'numeric', day: 'numeric' };
const TIMED = { ...NUMERIC, hour: 'numeric', minute: 'numeric' };

/** Ways to write an instant. Most are the platform's own, so that they are not shaped by the reader. */
const ANYWHERE = [
  iso,
  dayOf,
  (ms) => new Date(ms).toUTCString(),
  (ms) => `${iso(ms).slice(0, 19).replace('T', ' ')} UTC`,
  (ms) => iso(ms).slice(0, 16).replace(/T0?/, ' '),
  (ms) => `${iso(ms + 5.5 * HOUR).slice(0, 19)} +0530`,
  (ms) =>
    `${iso(ms - 8 * HOUR)
      .slice(0, 16)
      .replace('T', ' ')}-08:00`,
  (ms) => iso(ms).replace(/[-:]|\.\d+/g, ''),
  local('en-US', { dateStyle: 'full' }),
  local('en-US', { dateStyle: 'medium', timeStyle: 'long' }, 'America/Denver'),
  local('en-GB', { dateStyle: 'long', timeStyle: 'short' }),
  local('fr', { dateStyle: 'full' }),
  local('es', { dateStyle: 'long' }),
  local('ja', TIMED),
  local('ko', NUMERIC),
];
const COLUMNS = {
  'day first': { own: [local('en-GB', TIMED), local('de', NUMERIC)] },
  'month first': { own: [local('en-US', TIMED), local('en-US', NUMERIC)] },
  compact: {
    own: [10, 19].map(
      (end) => (ms) => Number(iso(ms).slice(0, end).replace(/\D/g, '')),
    ),
  },
  epochs: { own: [(ms) => ms, (ms) => String(ms / 1000)] },
  serials: {
    own: [(ms) => ms / DAY + 25_569],
    options: { dateFormat: 'excel' },
  },
};

/** Instants crowded around a few midnights, where mistakes show. */
const instant = fc
  .tuple(
    fc.constantFrom('2015-12-31', '2016-01-02', '2016-02-01', '2016-03-01'),
    fc.integer({ min: -1, max: 1 }),
    fc.constantFrom(-60_000, 0, HOUR, 9 * HOUR, 12 * HOUR),
  )
  .map(([day, days, ms]) => Date.parse(day) + days * DAY + ms);
const end = fc.option(instant.map(dayOf), { nil: undefined });
const range = fc
  .record({ from: end, to: end })
  .filter(({ from, to }) => (from && to ? from <= to : from || to));

async function compile(values, value, options) {
  const counts = new Map(values.map((each) => [each, 1]));
  const definition = { ...TIMELINE, ...options };
  const { reading, spellings } = await readDateColumn(
    counts,
    definition,
    new Pacer(),
  );
  const filter = { ...TIMELINE, ...reading, value };
  const expression = filterToExpression(filter, spellings);
  const gl = featureFilter(expression, 'filter');
  const predicate = filterToPredicate(filter);
  return {
    reading,
    expression,
    map: (when) => gl.filter({ zoom: 0 }, { type: 1, properties: { when } }),
    predicate: (when) => predicate({ when }),
  };
}

module('dates in filters', function () {
  test.each(
    'the map, the predicate, the control and the export keep the true days',
    COLUMNS,
    async function (assert, { own, options }) {
      const spelling = fc.oneof(
        fc.constantFrom(...own),
        fc.constantFrom(...ANYWHERE),
      );
      const rows = fc.array(fc.tuple(instant, spelling), {
        minLength: 10,
        maxLength: 30,
      });
      await assertProperty(
        assert,
        [rows, range],
        async (given, value) => {
          // The 31st settles the order for the rest.
          const all = [[Date.parse('2016-01-31'), own[0]], ...given];
          const days = all.map(([ms]) => dayOf(ms));
          const values = [
            ...all.map(([ms, write]) => write(ms)),
            ...UNREADABLE,
          ];
          const { from = '', to = '9' } = value;
          const { map, predicate, reading } = await compile(
            values,
            value,
            options,
          );
          const axis = axisFor({ ...TIMELINE, ...options }, values);
          const isoOnly = filterToPredicate({ ...TIMELINE, value });
          const readers = {
            map,
            predicate,
            control(when) {
              const step = axis.stepOf(when);
              return (
                step !== undefined &&
                axis.start(step) >= from &&
                axis.end(step) <= to
              );
            },
            export: (when) => isoOnly({ when: isoOf(when, reading) }),
          };
          for (const [name, keeps] of Object.entries(readers)) {
            const wrong = values.find(
              (when, at) =>
                keeps(when) !== (days[at] >= from && days[at] <= to),
            );
            if (wrong !== undefined) throw new Error(`${name}: ${wrong}`);
          }
          days.sort();
          return (
            axis.start(0) === days[0] && axis.end(axis.last) === days.at(-1)
          );
        },
        60,
      );
    },
  );

  test('the map and the predicate agree on damaged dates', async function (assert) {
    const damaged = fc
      .tuple(
        instant,
        fc.constantFrom(...ANYWHERE),
        fc.nat(24),
        fc.nat(12),
        fc.constantFrom('', ...' 09:-+/Tx.'),
      )
      .map(([ms, write, at, length, put]) => {
        const text = write(ms);
        return text.slice(0, at) + put + text.slice(at + length);
      });
    await assertProperty(
      assert,
      [
        fc.array(damaged, { minLength: 20, maxLength: 40 }),
        fc.oneof(range, fc.constant({ from: 2016 })),
        fc.constantFrom(undefined, 'excel', 'compact', 'year'),
      ],
      async (values, value, dateFormat) => {
        const { map, predicate } = await compile(values, value, { dateFormat });
        return values.every((when) => map(when) === predicate(when));
      },
      150,
    );
  });

  test('a date that could be either of two is kept only if both are', async function (assert) {
    const values = ['03/04/2020', '01/12/2020'];
    const { map, predicate } = await compile(values, { to: '2020-06-30' });
    assert.deepEqual(values.map(map), [true, false]);
    assert.deepEqual(values.map(predicate), [true, false]);
  });

  test('the expression grows with the days, and not with the times of day', async function (assert) {
    const write = local('en-US', TIMED);
    const times = Array.from({ length: 2880 }, (_, at) =>
      write(Date.parse('2020-01-30') + at * 60_000),
    );
    const { expression } = await compile(times, { to: '2020-01-30' });
    assert.true(JSON.stringify(expression).length < 3000);
  });

  test.each(
    'a server is told the numbers for',
    {
      compact: ['compact', '("when" >= 20200101 AND "when" < 20200132)'],
      excel: ['excel', '("when" >= 43831 AND "when" < 43862)'],
    },
    function (assert, [dateFormat, cql]) {
      const value = { from: '2020-01-01', to: '2020-01-31' };
      assert.strictEqual(filterToCql({ ...TIMELINE, value, dateFormat }), cql);
    },
  );
});
