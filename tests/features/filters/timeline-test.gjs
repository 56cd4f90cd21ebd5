import {
  click,
  fillIn,
  find,
  findAll,
  render,
  settled,
  triggerEvent,
  triggerKeyEvent,
  waitUntil,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { cartoAccount, setupCarto } from '../../helpers/carto';
import { MAPLIBRE } from '../../helpers/engines';
import { scripted } from '../../helpers/scripted';
import { dotGroup, shown } from '../../helpers/shown';
import { MapArgs, TestMap } from '../../helpers/test-map';

const DAYS = ['2020-01-01', '2020-01-02T23:59:59Z', '2020-01-03', '2020-01-05'];
const FROM = '[data-end="from"]';
const TO = '[data-end="to"]';

async function renderTimeline(values, options = {}, rest = {}) {
  const args = new MapArgs(MAPLIBRE, { qps: {}, strings: { locale: 'en-US' } });
  const config = dotGroup(
    'quakes',
    values.map((when) => ({ when })),
    rest,
  );
  const state = new (class {
    @tracked hasControl = true;
  })();
  await render(
    <template>
      <TestMap @given={{args}} as |map|>
        <map.LayerGroup @config={{config}} as |group|>
          {{#if state.hasControl}}
            <group.Timeline
              @column="when"
              @queryParam="when"
              @min={{options.min}}
              @max={{options.max}}
              @step={{options.step}}
              @interval={{1}}
            />
          {{/if}}
        </map.LayerGroup>
      </TestMap>
    </template>,
  );
  return Object.assign(args, { state });
}

function pointAt(type, share, pointerType) {
  const { left, width } = find('.jane-slider').getBoundingClientRect();
  return triggerEvent('.jane-slider', type, {
    clientX: left + width * share,
    button: 0,
    pointerType,
  });
}

module('Timeline', function (hooks) {
  setupRenderingTest(hooks);
  setupCarto(hooks);

  test.each(
    'it finds its extent and step in',
    {
      days: [DAYS, 'Jan 1, 2020 – Jan 5, 2020'],
      months: [['2010-01-01', '2015-12-31'], 'Jan 2010 – Dec 2015'],
      years: [[1990, 2020], '1990 – 2020'],
      milliseconds: [
        [Date.UTC(2018, 0, 31), Date.UTC(2018, 1, 7)],
        'Jan 31, 2018 – Feb 7, 2018',
      ],
      seconds: [
        [Date.UTC(1950, 0, 1) / 1000, Date.UTC(2018, 1, 7) / 1000],
        '1950 – 2018',
      ],
      numbers: [[0.32, null, 6.4], '0.3 – 6.4'],
    },
    async function (assert, [values, summary]) {
      await renderTimeline(values);
      assert.dom('.jane-timeline__summary').hasText(summary);
    },
  );

  test('the keyboard moves the handles, which cannot cross', async function (assert) {
    const { qps } = await renderTimeline(DAYS);
    await assertAccessible(assert);
    assert.deepEqual(
      findAll('.jane-histogram rect').map((bar) => bar.getAttribute('height')),
      ['100%', '100%', '100%', '0%', '100%'],
    );

    await triggerKeyEvent(FROM, 'keydown', 'ArrowRight');
    assert.deepEqual([shown(), qps.when], ['bcd', '2020-01-02..']);

    await triggerKeyEvent(TO, 'keydown', 'Home');
    assert.deepEqual([shown(), qps.when], ['b', '2020-01-02..2020-01-02']);
    assert.dom(TO).hasAria('valuetext', 'Jan 2, 2020');

    await triggerKeyEvent(TO, 'keydown', 'End');
    await triggerKeyEvent(FROM, 'keydown', 'Home');
    assert.deepEqual([shown(), qps.when], ['abcd', undefined]);
  });

  test.each(
    'a drag moves the nearest handle',
    ['mouse', 'touch'],
    async function (assert, pointerType) {
      const { qps } = await renderTimeline(['2010-03-31', '2010-04-01'], {
        min: '2010-01',
        max: '2010-05',
        step: 'month',
      });
      await pointAt('pointerdown', 0.9, pointerType);
      await pointAt('pointermove', 0.5, pointerType);
      await pointAt('pointerup', 0.5, pointerType);
      await pointAt('pointermove', 0.2, pointerType);
      assert.deepEqual([shown(), qps.when], ['a', '2010-01-01..2010-03-31']);
    },
  );

  test('typed dates are exact, and a backwards pair is refused', async function (assert) {
    const { qps } = await renderTimeline(DAYS, { step: 'year' });
    const [from, to] = findAll('input[type="date"]');
    await fillIn(to, '2020-01-02');
    assert.deepEqual([shown(), qps.when], ['ab', '..2020-01-02']);

    await fillIn(from, '2020-02-01');
    assert
      .dom('[role="alert"]')
      .hasText('The start must not be after the end.');
    assert.strictEqual(shown(), 'ab');
  });

  test('bare years show as their first and last days', async function (assert) {
    const { group } = await renderTimeline(['2009-01-01', '2016-12-31']);
    group('quakes').setFilter('when', { from: 2010, to: 2015 });
    await settled();
    assert.deepEqual(
      findAll('input[type="date"]').map(({ value }) => value),
      ['2010-01-01', '2015-12-31'],
    );
    assert.dom(TO).hasAria('valuetext', 'Dec 2015');
  });

  test('play slides a window to the end, and pause stops it', async function (assert) {
    const args = await renderTimeline(DAYS);
    const [filter] = args.group('quakes').filters;
    await click('.jane-timeline button');
    await waitUntil(() => filter.value?.from === '2020-01-05');
    await waitUntil(() =>
      find('.jane-timeline button').textContent.includes('Play'),
    );
    await settled();
    assert.strictEqual(shown(), 'd');

    find('.jane-timeline button').click();
    find('.jane-timeline button').click();
    await settled();
    assert.strictEqual(shown(), 'a');
  });

  test('a handle reaches a max that lies between two steps', async function (assert) {
    const { qps } = await renderTimeline([1, 50], {
      min: 0,
      max: 102,
      step: 5,
    });
    await triggerKeyEvent(FROM, 'keydown', 'ArrowRight');
    assert.strictEqual(qps.when, '5..102');
    await triggerKeyEvent(FROM, 'keydown', 'ArrowLeft');
    assert.strictEqual(qps.when, undefined);
  });

  test('a rare value still has a bar', async function (assert) {
    await renderTimeline([...Array(200).fill(DAYS[0]), DAYS[2]]);
    assert.deepEqual(
      findAll('.jane-histogram rect').map((bar) => bar.getAttribute('height')),
      ['100%', '0%', '8%'],
    );
  });

  test('a complaint ends when the filter changes', async function (assert) {
    const { group } = await renderTimeline(DAYS);
    const [from, to] = findAll('input[type="date"]');
    await fillIn(to, '2020-01-02');
    await fillIn(from, '2020-02-01');
    assert.dom('[role="alert"]').exists();

    group('quakes').reset();
    await settled();
    assert.dom('[role="alert"]').doesNotExist();
    assert.dom(from).hasValue('2020-01-01');
  });

  test('the filter outlasts its control', async function (assert) {
    const { state, qps } = await renderTimeline([1, 2, 3], {
      min: 0,
      max: 4,
      step: 1,
    });
    await triggerKeyEvent(TO, 'keydown', 'PageDown');
    await triggerKeyEvent(TO, 'keydown', 'ArrowDown');
    state.hasControl = false;
    await settled();
    assert.deepEqual([shown(), qps.when], ['ab', '0..2']);
  });

  test('it reads no data for a hidden group', async function (assert) {
    const data = await scripted({
      body: dotGroup('x', [{ when: 1990 }, { when: 1995 }]).data,
    });
    const { group } = await renderTimeline(
      [],
      {},
      { data: data.url, visible: false },
    );
    assert.deepEqual(await data.requests(), []);

    group('quakes').setVisible(true);
    await settled();
    assert.dom('.jane-timeline__summary').hasText('1990 – 1995');
  });

  test('on plain vector tiles it goes by what is in view', async function (assert) {
    const account = await cartoAccount();
    const sql = `SELECT chr(96 + i) AS n, 1990 + i AS when, ST_SetSRID(ST_Point(i * 100000, 100000), 3857) AS the_geom_webmercator FROM generate_series(1, 3) AS i`;
    const response = await fetch(`${account.url}/api/v1/map`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({
        layers: [{ id: 'dots', type: 'mapnik', options: { sql } }],
      }),
    });
    const { tiles } = (await response.json()).metadata.tilejson.vector;
    const layers = [{ id: 'dots', type: 'circle', 'source-layer': 'dots' }];
    await renderTimeline(
      [],
      {},
      { type: 'vector', data: undefined, tiles, layers },
    );

    assert.dom('.jane-timeline__summary').hasText('1991 – 1993');
    await triggerKeyEvent(FROM, 'keydown', 'ArrowRight');
    assert.strictEqual(shown(), 'bc');
  });

  test('a wrong argument is named', async function (assert) {
    const { messages } = await renderTimeline(DAYS, { step: 'week' });
    assert.deepEqual(messages, [
      'quakes.Timeline.step: expected day, month, year or a positive number',
    ]);
    assert.dom('[role="alert"]').includesText('Timeline.step');
  });
});
