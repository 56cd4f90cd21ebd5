import { findAll, render, settled, waitUntil } from '@ember/test-helpers';
import { getUniqueOptionsFor } from 'ember-jane-maps';
import { CartoProvider } from 'ember-jane-maps/sources/carto/provider';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { cartoAccount, setupCarto } from '../../helpers/carto';
import { MAPBOX_1, MAPLIBRE, moduleOnEachEngine } from '../../helpers/engines';
import { readImage, smallPage } from '../../helpers/printed';
import { shown } from '../../helpers/shown';
import { MapArgs, renderMap, TestMap } from '../../helpers/test-map';
import { setupWarnings } from '../../helpers/warnings';

const LOTS = `SELECT n, zone, floors, built::date,
    ST_Transform(ST_SetSRID(ST_Point(floors * 3, 5), 4326), 3857) AS the_geom_webmercator
  FROM (VALUES ('a', 'C1', 1, '2009-12-31'), ('b', 'C2', 2, '2015-12-31'), ('c', 'it''s', 3, '2016-01-01'),
    ('d', NULL, 4, '2012-06-15'), ('x', 'C1', 5, '2012-06-15')) AS lots (n, zone, floors, built)
  WHERE n <> 'x' ORDER BY n; -- all but one`;
const PARKS = `SELECT 'p' AS n, ST_Transform(ST_SetSRID(ST_Point(-9, 5), 4326), 3857) AS the_geom_webmercator`;

const dots = (id, sourceLayer) => ({
  id,
  type: 'circle',
  'source-layer': sourceLayer,
});
const ZONE = { type: 'multi-select', column: 'zone' };
// One tile, as a browser keeps only six requests open.
const lotsGroup = (rest) => ({
  id: 'lots',
  type: 'carto',
  maxzoom: 0,
  sql: LOTS,
  layers: [dots('lots')],
  filters: [ZONE],
  ...rest,
});
const city = {
  id: 'city',
  type: 'cartovector',
  'source-layers': [
    { id: 'lots', sql: LOTS },
    { id: 'parks', sql: PARKS },
  ],
};

async function requests(account, kind) {
  return (await account.log()).filter((entry) => entry.kind === kind);
}

async function held(account, kind, count = 1) {
  while (
    (await requests(account, kind)).filter(({ status }) => status === null)
      .length < count
  );
}

const statuses = async (account, kind) =>
  (await requests(account, kind)).map(({ status }) => status);

/** How many black dots a print has, side by side. */
async function printedDots(map) {
  const picture = await readImage(await smallPage().dpi(144).png(map));
  const { y } = picture.find([0, 0, 0], 4);
  const row = Array.from({ length: picture.width }, (_, x) =>
    picture.at(x, y)[0] < 128 ? '#' : ' ',
  );
  return row.join('').match(/#+/g).length;
}

const nextFrame = (gl) =>
  new Promise((resolve) => gl.once('render', resolve).triggerRepaint());

moduleOnEachEngine('CARTO', function (engine, hooks) {
  setupCarto(hooks);

  hooks.beforeEach(async function () {
    this.account = await cartoAccount();
    this.open = (groups, rest) =>
      renderMap(engine, { groups, carto: { url: this.account.url }, ...rest });
  });

  test('filters run on the server, dates too, which tiles lack', async function (assert) {
    const { group, messages } = await this.open([lotsGroup()]);
    assert.strictEqual(shown(), 'abcd');

    group('lots').setFilter('built', { from: '2010', to: '2015' });
    await settled();
    assert.strictEqual(shown(), 'bd');

    group('lots').setFilter('zone', [null, "it's"]);
    await settled();
    assert.strictEqual(shown(), 'd');

    group('lots').setFilter('zone', []);
    await settled();
    assert.strictEqual(shown(), '');
    assert.deepEqual(messages, []);
  });

  test('two groups on a source filter alone, and share equal handshakes', async function (assert) {
    const both = [dots('lots', 'lots'), dots('parks', 'parks')];
    const { group, messages } = await this.open(
      [
        {
          id: 'a',
          layers: both.map((layer) => ({ ...layer, source: 'city' })),
          filters: [{ ...ZONE, sourceLayer: 'lots' }],
        },
        { id: 'b', layers: [{ ...both[0], source: 'city' }] },
      ],
      { sources: [city] },
    );
    assert.strictEqual((await requests(this.account, 'handshake')).length, 1);

    group('a').setFilter('zone', ['C1']);
    group('b').setFilter('zone', ['C2']);
    await settled();
    assert.deepEqual(
      [shown({ group: 'a' }), shown({ group: 'b' })],
      ['ap', 'b'],
    );
    assert.deepEqual(messages, []);
  });

  test('old tiles stay until new ones are ready, and the latest request wins', async function (assert) {
    const { account } = this;
    const { group, map } = await this.open([lotsGroup()]);
    const lots = group('lots');
    await account.configure({ holdHandshakes: true, holdTiles: true });

    lots.setFilter('zone', ['C1']);
    await held(account, 'handshake');
    assert.true(lots.isPending);
    await account.configure({ holdHandshakes: false });
    await held(account, 'tile');
    await nextFrame(map.instance);
    assert.deepEqual([lots.isPending, shown()], [false, 'abcd']);

    const tilesSoFar = (await requests(account, 'tile')).length;
    lots.setFilter('zone', ['C2']);
    while ((await requests(account, 'tile')).length === tilesSoFar);
    await nextFrame(map.instance);
    assert.strictEqual(shown(), 'abcd');

    await account.configure({ holdTiles: false });
    await settled();
    assert.strictEqual(shown(), 'b');
  });

  test('a failure keeps the last good map, and retry mends it', async function (assert) {
    const { group } = await this.open([lotsGroup()]);
    await this.account.configure({ failHandshakes: 'database is busy' });
    group('lots').setFilter('zone', ['C1']);
    await settled();
    assert.strictEqual(
      group('lots').error.message,
      'lots: CARTO refused the request: database is busy',
    );
    assert.strictEqual(shown(), 'abcd');

    await this.account.configure({ failHandshakes: null });
    group('lots').retry();
    await settled();
    assert.deepEqual([group('lots').error, shown()], [undefined, 'a']);
  });

  test('an expired map is registered again', async function (assert) {
    const { map, messages } = await this.open([lotsGroup({ maxzoom: 14 })]);
    await this.account.expire();
    map.state.setCamera({ center: [6, 5], zoom: 5 });
    await settled();
    assert.true(
      (await requests(this.account, 'tile')).some(
        ({ status }) => status === 400,
      ),
    );
    assert.deepEqual([shown(), messages], ['abcd', []]);
  });

  test('a tile that meets the rate limit is asked for again, in a print too', async function (assert) {
    await this.account.configure({ limitedTiles: 1 });
    const { map, messages } = await this.open([lotsGroup()]);
    assert.deepEqual([shown(), messages], ['abcd', []]);

    await this.account.configure({ limitedTiles: 1 });
    assert.strictEqual(await printedDots(map), 4);
    const answers = await statuses(this.account, 'tile');
    assert.strictEqual(answers.filter((status) => status === 429).length, 2);
  });
});

module('CARTO', function (hooks) {
  setupRenderingTest(hooks);
  setupCarto(hooks);
  setupWarnings(hooks);

  test('a linked filter is in the first request, with the key and no aggregation', async function (assert) {
    const account = await cartoAccount({ apiKey: 'k&y', tilejson: false });
    const args = new MapArgs(MAPLIBRE, {
      qps: { zones: 'C2' },
      carto: { url: account.url, apiKey: 'k&y' },
    });
    const config = lotsGroup({ filters: [], buffersize: { mvt: 10 } });
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @config={{config}} as |group|>
            <group.MultiSelect @column="zone" @queryParam="zones" />
          </map.LayerGroup>
        </TestMap>
      </template>,
    );
    const [handshake, ...more] = await requests(account, 'handshake');
    assert.deepEqual(
      [shown(), more, handshake.body.buffersize],
      ['b', [], { mvt: 10 }],
    );
    assert.true(handshake.url.includes('aggregation=false'));
    assert.dom('.jane-values').hasText("C1 1 C2 1 it's 1 (no value) 1");
  });

  test('each filter that expired is renewed, and so is a map for a print', async function (assert) {
    const account = await cartoAccount();
    const { group, map, messages } = await renderMap(MAPLIBRE, {
      groups: [lotsGroup()],
      carto: { url: account.url, handshakesPerSecond: 50 },
    });
    const show = async (zone) => {
      group('lots').setFilter('zone', zone && [zone]);
      await settled();
      return shown();
    };
    for (const zone of ['C1', 'C2', null]) await show(zone);
    await account.expire();
    assert.deepEqual([await show('C1'), await show('C2')], ['a', 'b']);

    await show("it's");
    await account.expire();
    assert.strictEqual(await printedDots(map), 1);
    await settled();
    assert.deepEqual([shown(), messages], ['c', []]);
  });

  test('a tile that is refused every time is an error in the end', async function (assert) {
    const account = await cartoAccount({ limitedTiles: 99 });
    const { group } = await renderMap(MAPBOX_1, {
      groups: [lotsGroup()],
      carto: { url: account.url },
    });
    assert.deepEqual(await statuses(account, 'tile'), [429, 429, 429, 429]);
    assert.strictEqual(group('lots').error.cause.status, 429);
  });

  module('the provider', function (hooks) {
    const ZIPS = `SELECT n AS zip, ST_SetSRID(ST_Point(0, 0), 3857) AS the_geom_webmercator
      FROM (SELECT generate_series(10000, 24999) UNION ALL SELECT NULL) AS zips (n)`;
    const zips = (length) => Array.from({ length }, (_, n) => 10_000 + n);
    const request = (sql, value) => ({
      source: { type: 'cartovector', 'source-layers': [{ id: 'a', sql }] },
      filters: value ? [{ column: 'zip', value, sourceLayers: ['a'] }] : [],
      column: 'zone',
      purpose: 'list',
      signal: new AbortController().signal,
    });

    hooks.beforeEach(async function () {
      this.account = await cartoAccount();
      this.provider = new CartoProvider({ url: this.account.url });
    });

    test('does not reuse a handshake that the server may have forgotten', async function (assert) {
      const { now } = Date;
      const handshakesAfter = async (minutes) => {
        Date.now = () => now() + minutes * 60_000;
        await this.provider
          .resolve(request(LOTS))
          .finally(() => (Date.now = now));
        return (await requests(this.account, 'handshake')).length;
      };
      assert.strictEqual(await handshakesAfter(0), 1);
      assert.strictEqual(await handshakesAfter(30), 1);
      assert.strictEqual(await handshakesAfter(121), 2);
    });

    test('does not repeat a statement that ran out of time', async function (assert) {
      await this.account.configure({ timesOut: true });
      await assert.rejects(this.provider.values(request(LOTS)), /timeout/);
      await assert.rejects(this.provider.resolve(request(LOTS)), /timeout/);
      assert.strictEqual((await this.account.log()).length, 2);
    });

    test("fills in Mapnik's tokens for the SQL API, and loses no row", async function (assert) {
      const sql = `SELECT * FROM (${LOTS.replace(/;.*/, '')}) AS lots WHERE the_geom_webmercator && !bbox!
        AND floors > greatest(!pixel_width!, !pixel_height!) AND !scale_denominator! < 5000`;
      const values = await this.provider.values(request(sql));
      assert.strictEqual(values.length, 4);
      const box = await this.provider.extent(request(sql));
      assert.deepEqual(box.map(Math.round), [3, 5, 12, 5]);

      await this.provider.resolve(request(sql));
      const [{ body }] = await requests(this.account, 'handshake');
      assert.strictEqual(body.layers[0].options.sql, sql);
    });

    test('sends a list that is too long as its complement', async function (assert) {
      await this.provider.resolve(request(ZIPS, zips(14_990)));
      const [{ body }] = await requests(this.account, 'handshake');
      assert.deepEqual(
        await this.account.sql(
          `SELECT count(*)::int, max(zip) FROM (${body.layers[0].options.sql}) AS kept`,
        ),
        [{ count: 14_990, max: 24_989 }],
      );
    });

    test('names the limit when neither fits', async function (assert) {
      await assert.rejects(
        this.provider.resolve(request(ZIPS, zips(7000))),
        /the SQL and its filters take 12\d kB, and CARTO accepts 100 kB/,
      );
    });
  });

  test('a slow old handshake does not win', async function (assert) {
    const account = await cartoAccount();
    const { group } = await renderMap(MAPLIBRE, {
      groups: [lotsGroup()],
      carto: { url: account.url },
    });
    await account.configure({ holdHandshakes: true });
    group('lots').setFilter('zone', ['C1']);
    await held(account, 'handshake');
    group('lots').setFilter('zone', ['C2']);
    await held(account, 'handshake', 2);

    await account.release(1);
    await waitUntil(() => shown() === 'b', { timeout: 10_000 });
    await account.configure({ holdHandshakes: false });
    await settled();
    assert.strictEqual(shown(), 'b');
  });

  test.each(
    'many handshakes get through the rate limit',
    { queued: [undefined, false], 'backing off': [50, true] },
    async function (assert, [handshakesPerSecond, meetsLimit]) {
      const account = await cartoAccount({ handshakesPerSecond: 2 });
      const groups = [...'abcd'].map((n) =>
        lotsGroup({ id: n, sql: LOTS.replace("<> 'x'", `= '${n}'`) }),
      );
      const { messages } = await renderMap(MAPLIBRE, {
        groups,
        carto: { url: account.url, handshakesPerSecond },
      });
      assert.deepEqual([shown(), messages], ['abcd', []]);
      // A queued request can still be held up on its way, and meet the limit.
      const refused = (await account.log()).filter(
        ({ status }) => status === 429,
      );
      assert.true(meetsLimit ? refused.length >= 2 : refused.length <= 2);
    },
  );

  test('a layer that names no source-layer of its source is warned of', async function (assert) {
    const { url } = await cartoAccount();
    await renderMap(MAPLIBRE, {
      carto: { url },
      groups: [lotsGroup({ layers: [dots('lots', 'layer1')] })],
    });
    assert.deepEqual(
      this.warnings.filter((text) => text.startsWith('lots')),
      [
        'lots.layers[0].source-layer: unknown source-layer "layer1" (known: layer0)',
      ],
    );
  });

  test('a source with no @carto says what is missing', async function (assert) {
    const { messages } = await renderMap(MAPLIBRE, { groups: [lotsGroup()] });
    assert.deepEqual(messages, [
      'lots: a CARTO source needs @carto on the map: { user } or { url }',
    ]);
  });

  test('timelines find their extent in SQL', async function (assert) {
    const account = await cartoAccount();
    const args = new MapArgs(MAPLIBRE, {
      carto: { url: account.url },
      strings: { locale: 'en-US' },
    });
    const config = lotsGroup();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @config={{config}} as |group|>
            <group.Timeline @column="built" />
            <group.Timeline @column="floors" />
          </map.LayerGroup>
        </TestMap>
      </template>,
    );
    assert.deepEqual(
      findAll('.jane-timeline__summary').map(({ textContent }) => textContent),
      ['Dec 2009 – Jan 2016', '1 – 4'],
    );
    assert.dom('.jane-histogram').exists({ count: 2 });
  });

  test('get-unique-options-for reads SQL once, and reports an error sent as 200', async function (assert) {
    const account = await cartoAccount({ sqlErrorStatus: 200 });
    const carto = { url: account.url };
    const config = lotsGroup();
    await render(
      <template>
        <p id="sql">{{#each
            (getUniqueOptionsFor "zone" LOTS carto=carto)
            as |zone|
          }}[{{zone}}]{{/each}}</p>
        <p id="config">{{#each
            (getUniqueOptionsFor "zone" config carto=carto)
            as |zone|
          }}[{{zone}}]{{/each}}</p>
        {{#let (getUniqueOptionsFor "zome" LOTS carto=carto) as |options|}}
          <p id="error">{{options.isPending}} {{options.error.message}}</p>
        {{/let}}
      </template>,
    );
    assert.dom('#sql').hasText("[C1][C2][it's][]");
    assert.dom('#config').hasText("[C1][C2][it's][]");
    assert.dom('#error').hasText(/^false .*column "zome" does not exist/);
    assert.strictEqual((await requests(account, 'sql')).length, 2);
  });
});
