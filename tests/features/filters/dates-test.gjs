import { render, settled } from '@ember/test-helpers';
import { exportGroup } from 'ember-jane-maps';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { cartoAccount, setupCarto } from '../../helpers/carto';
import { ENGINES, MAPLIBRE } from '../../helpers/engines';
import { dotGroup, shown } from '../../helpers/shown';
import { MapArgs, TestMap } from '../../helpers/test-map';

const WRITTEN = [
  '01/31/2020 12:00:00 AM',
  '03/04/2020 9:05 PM',
  '11/12/2021',
  'soon',
];
const ROWS = WRITTEN.map((when) => ({ when }));
const FILTERS = [{ type: 'timeline', column: 'when' }];
/** Read with the day first, the second row would be in April. */
const SPRING = { from: '2020-01-01', to: '2020-03-31' };

const urlOf = (text) => `data:text/plain,${encodeURIComponent(text)}`;

async function renderGroup(
  rest,
  { engine = MAPLIBRE, hasControl = true } = {},
) {
  const args = new MapArgs(engine, { strings: { locale: 'en-US' } });
  const config = dotGroup('sites', ROWS, { filters: FILTERS, ...rest });
  await render(
    <template>
      <TestMap @given={{args}} as |map|>
        <map.LayerGroup @config={{config}} as |group|>
          {{#if hasControl}}<group.Timeline @column="when" />{{/if}}
        </map.LayerGroup>
      </TestMap>
    </template>,
  );
  return { map: args.map, group: args.map.state.group('sites') };
}

async function exported(map) {
  const { features } = JSON.parse(
    await (await exportGroup(map, 'sites')).text(),
  );
  return features.map(({ properties }) => properties.when);
}

const JOINED = {
  data: dotGroup('sites', [{}, {}, {}, {}]).data,
  join: {
    data: ROWS.map((row, at) => ({ ...row, n: 'abcd'[at], size: at })),
    key: 'n',
    featureKey: 'n',
    value: 'size',
  },
};

module('dates as they are written', function (hooks) {
  setupRenderingTest(hooks);
  setupCarto(hooks);

  test.each(
    'the control, the map and the export read them from',
    {
      'inline GeoJSON': {},
      'a URL': { data: urlOf(JSON.stringify(dotGroup('sites', ROWS).data)) },
      'a file': {
        type: 'csv',
        data: urlOf(
          [
            'n,lon,lat,when',
            ...WRITTEN.map((when, at) => `${'abcd'[at]},${at * 4},1,${when}`),
          ].join('\n'),
        ),
      },
      'a joined table': JOINED,
    },
    async function (assert, source) {
      const { map, group } = await renderGroup(source);
      assert.dom('.jane-timeline__summary').hasText('Jan 2020 – Nov 2021');
      assert
        .dom('.jane-timeline__warning')
        .includesText('1 value of "when", "soon", cannot be read');
      assert.strictEqual(group.warnings.length, 1);
      assert.deepEqual(await exported(map), [
        '2020-01-31T00:00:00',
        '2020-03-04T21:05:00',
        '2021-11-12',
        'soon',
      ]);

      group.setFilter('when', SPRING);
      await settled();
      assert.strictEqual(shown(), 'ab');
      assert.strictEqual((await exported(map)).length, 2);
    },
  );

  test('an edit to a joined row moves its feature', async function (assert) {
    const { group } = await renderGroup(JOINED);
    group.setFilter('when', SPRING);
    group.join.setRow({ n: 'd', size: 3, when: '1 Feb 2020' });
    await settled();
    assert.deepEqual([shown(), group.warnings], ['abd', []]);
  });

  test.each(
    'tiles are filtered with no control',
    ENGINES,
    async function (assert, engine) {
      const account = await cartoAccount();
      const list = WRITTEN.map((when) => `'${when}'`).join();
      const sql = `SELECT chr(96 + i) AS n, (ARRAY[${list}])[i] AS when, ST_SetSRID(ST_Point(i * 100000, 100000), 3857) AS the_geom_webmercator FROM generate_series(1, 4) AS i`;
      const response = await fetch(`${account.url}/api/v1/map`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({
          layers: [{ id: 'dots', type: 'mapnik', options: { sql } }],
        }),
      });
      const { tiles } = (await response.json()).metadata.tilejson.vector;
      const { group } = await renderGroup(
        {
          type: 'vector',
          data: undefined,
          tiles,
          layers: [{ id: 'dots', type: 'circle', 'source-layer': 'dots' }],
          filters: [{ ...FILTERS[0], default: SPRING }],
        },
        { engine, hasControl: false },
      );
      assert.deepEqual([shown(), group.warnings.length], ['ab', 1]);
    },
  );
});
