import { click, findAll, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { cartoAccount, setupCarto } from '../../helpers/carto';
import { MAPLIBRE } from '../../helpers/engines';
import { collection } from '../../helpers/fixtures';
import { scripted } from '../../helpers/scripted';
import { dotGroup, shown } from '../../helpers/shown';
import { MapArgs, TestMap } from '../../helpers/test-map';

const nameOf = (letter) => `${letter} is a district with quite a long name`;
/** Dots `a` to `f` have a name each, and `g` has none. */
const NAMES = [...'abcdef'].map(nameOf);
const ROWS = [...NAMES, null].map((name) => ({ name }));
const SQL = `SELECT n, CASE WHEN n <> 'g' THEN n || '${nameOf('')}' END AS name,
    ST_SetSRID(ST_Point(i * 3e5, 5e5), 3857) AS the_geom_webmercator
  FROM generate_series(0, 6) AS i, chr(97 + i) AS n`;
const ALL_BUT_A = `*,except,${NAMES[0]}`;

const filters = (options) => [
  { type: 'multi-select', column: 'name', queryParam: 'names', ...options },
];
const layers = [{ id: 'dots', type: 'circle', 'source-layer': 'layer0' }];
const toggle = (index) => click(findAll('.jane-values input')[index]);

async function open(config, { link, hasList = true, ...rest } = {}) {
  const args = new MapArgs(MAPLIBRE, { qps: { names: link }, ...rest });
  await render(
    <template>
      <TestMap @given={{args}} as |map|>
        <map.LayerGroup @config={{config}} as |group|>
          {{#if hasList}}<group.MultiSelect @column="name" />{{/if}}
        </map.LayerGroup>
      </TestMap>
    </template>,
  );
  return args;
}

module('the complement of a long list', function (hooks) {
  setupRenderingTest(hooks);
  setupCarto(hooks);

  const lots = (options) =>
    dotGroup('lots', ROWS, { filters: filters(options) });

  test('is in the link, which needs no list of values to open', async function (assert) {
    const { qps, group } = await open(lots());
    await toggle(0);
    assert.deepEqual([qps.names, shown()], [ALL_BUT_A, 'bcdefg']);
    assert.deepEqual(group('lots').filters[0].value, [...NAMES.slice(1), null]);
    for (const index of [1, 2, 3, 6]) await toggle(index);
    assert.strictEqual(qps.names, NAMES.slice(4).join(), 'a short list stays');

    await open(lots(), { link: `${ALL_BUT_A},null`, hasList: false });
    assert.strictEqual(shown(), 'bcdef');

    const opened = await open(lots(), { link: ALL_BUT_A });
    assert.dom('.jane-values input:checked').exists({ count: 6 });
    await toggle(0);
    assert.deepEqual(
      [opened.group('lots').filters[0].value, shown()],
      [null, 'abcdefg'],
    );
  });

  test('does not replace the list of an older link', async function (assert) {
    const link = NAMES.slice(1).join();
    const { qps, group } = await open(lots(), { link });
    group('lots').setOpacity(0.5);
    await settled();
    assert.deepEqual([qps.names, shown()], [link, 'bcdef']);
  });

  test("is taken within a filter's `values`", async function (assert) {
    const config = lots({ values: NAMES.slice(0, 5) });
    const { qps } = await open(config);
    await toggle(0);
    assert.deepEqual([qps.names, shown()], [ALL_BUT_A, 'bcde']);
    await open(config, { link: ALL_BUT_A, hasList: false });
    assert.strictEqual(shown(), 'bcde');
  });

  test.each(
    "is in CARTO's SQL",
    {
      'of all values': [{}, 'bcdefg'],
      'with those not offered': [{ values: NAMES.slice(0, 5) }, 'bcde'],
    },
    async function (assert, [options, expected]) {
      const account = await cartoAccount();
      await open(
        {
          id: 'lots',
          type: 'carto',
          maxzoom: 0,
          sql: SQL,
          layers,
          filters: filters(options),
        },
        { carto: { url: account.url } },
      );
      await toggle(0);
      const { body } = (await account.log()).findLast(
        ({ kind }) => kind === 'handshake',
      );
      const { sql } = body.layers[0].options;
      assert.deepEqual(
        [shown(), sql.includes(NAMES[0]), sql.includes(NAMES[1])],
        [expected, true, false],
      );
    },
  );

  /** It ignores the filter, so a named dot that is not drawn was dropped in the browser. */
  async function cqlServer(options, rows = ROWS) {
    const server = await scripted({ body: dotGroup('lots', rows).data });
    const config = { ...lots(options), data: server.url, filterWith: 'cql' };
    const lastFilter = async () =>
      new URL(
        (await server.requests()).at(-1),
        location.origin,
      ).searchParams.get('filter');
    return { config, lastFilter };
  }

  test('is in CQL, and rows that are not offered stay off the map', async function (assert) {
    const more = Array.from({ length: 400 }, (_, n) => nameOf(n));
    const { config, lastFilter } = await cqlServer(
      {
        values: [...NAMES.slice(0, 5), ...more],
      },
      ROWS.slice(0, 6),
    );
    await open(config);
    await toggle(0);
    assert.strictEqual(await lastFilter(), `("name" NOT IN ('${NAMES[0]}'))`);
    assert.strictEqual(shown(), 'bcde');
  });

  test('leaves values that are yet to be seen on the map', async function (assert) {
    const { config, lastFilter } = await cqlServer();
    const { qps } = await open(config);
    await toggle(0);
    assert.deepEqual(
      [qps.names, await lastFilter()],
      [ALL_BUT_A, `("name" NOT IN ('${NAMES[0]}') OR "name" IS NULL)`],
    );
    await toggle(6);
    assert.strictEqual(await lastFilter(), `("name" NOT IN ('${NAMES[0]}'))`);
  });

  test("reaches an app's provider as a list", async function (assert) {
    const asked = [];
    const resolve = ({ filters }) => {
      asked.push(filters[0].value);
      return { type: 'geojson', data: collection([]) };
    };
    const values = async () => NAMES.map((value) => ({ value }));
    const config = { ...lots(), filterWith: 'own' };
    const given = { link: ALL_BUT_A, hasList: false };
    await open(config, { ...given, providers: { own: { resolve, values } } });
    assert.deepEqual(asked, [NAMES.slice(1)]);

    const { group } = await open(config, {
      ...given,
      providers: { own: { resolve } },
    });
    assert.true(group('lots').error.message.includes('only values to keep'));
  });
});
