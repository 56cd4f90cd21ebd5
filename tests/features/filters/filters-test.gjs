import { settled } from '@ember/test-helpers';
import { filterToPredicate } from 'ember-jane-maps';
import { drawnFeatures } from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { moduleOnEachEngine } from '../../helpers/engines';
import { collection } from '../../helpers/fixtures';
import { scripted } from '../../helpers/scripted';
import { dotGroup, shown } from '../../helpers/shown';
import { renderMap } from '../../helpers/test-map';

const LOTS = [
  { zone: 'C1', floors: 1, built: '2009-12-31' },
  { zone: 'C2', floors: 5, built: '2015-12-31T23:59:59Z' },
  { zone: 'it\'s, "R"', floors: 9, built: Date.UTC(2012, 0, 1) },
  { zone: null, floors: 2.5, built: Date.UTC(2016, 0, 1) / 1000 },
  { zone: 7, built: 2010 },
  { zone: true, floors: 0, built: '2015-12-31T22:00:00-05:00' },
];

moduleOnEachEngine('filters', function (engine) {
  test('values, dates and numbers narrow a group', async function (assert) {
    const args = await renderMap(engine, { groups: [dotGroup('lots', LOTS)] });
    const cases = [
      ['zone', ['C1', 'C1', 'it\'s, "R"'], 'ac'],
      ['zone', [null, 7, true], 'def'],
      ['zone', [], ''],
      ['built', { from: '2010-01-01', to: '2015-12' }, 'bce'],
      ['built', { from: new Date(Date.UTC(2016, 0, 1)) }, 'df'],
      ['floors', { from: 0, to: 5 }, 'abdf'],
    ];
    for (const [column, value, expected] of cases) {
      args.group('lots').setFilter(column, value);
      await settled();
      assert.strictEqual(shown(), expected, JSON.stringify(value));
      args.group('lots').setFilter(column, null);
    }
    await settled();
    assert.strictEqual(shown(), 'abcdef');
    assert.deepEqual(args.messages, []);
    assert.throws(
      () => args.group('lots').setFilter('built', { from: 'soon' }),
      /lots.filters.built: expected \{ from, to \}/,
    );
  });

  test("they combine with each other and with each layer's own", async function (assert) {
    const layers = [
      {
        id: 'legacy',
        type: 'circle',
        filter: ['all', ['>', 'floors', 1], ['!in', 'zone', 'X']],
      },
      { id: 'modern', type: 'circle', filter: ['!=', ['get', 'zone'], 'C2'] },
      { id: 'plain', type: 'circle' },
    ];
    const filters = [
      { type: 'range', column: 'floors', layers: ['legacy', 'modern'] },
    ];
    const { group, messages } = await renderMap(engine, {
      groups: [dotGroup('lots', LOTS, { layers, filters })],
    });
    group('lots').setVisible(false);
    group('lots').setFilter('zone', ['C1', 'C2', 'it\'s, "R"']);
    group('lots').setFilter('floors', { to: 5 });
    await settled();
    group('lots').setVisible(true);
    await settled();

    assert.deepEqual(
      layers.map(({ id }) => shown({ layer: id })),
      ['b', 'a', 'abc'],
    );
    assert.deepEqual(messages, []);
  });

  test('clusters count only what passes', async function (assert) {
    const { group } = await renderMap(engine, {
      groups: [dotGroup('lots', LOTS, { cluster: true, clusterRadius: 400 })],
    });
    group('lots').setFilter('floors', { from: 2 });
    await settled();
    assert.strictEqual(drawnFeatures()[0].properties.point_count, 3);
  });

  test('a server takes them in the tile URL', async function (assert) {
    const server = await scripted({ status: 204 });
    const tiled = (id, query) => ({
      id,
      type: 'vector',
      filterWith: id,
      maxzoom: 0,
      tiles: [`${server.url}/${id}/{z}/{x}/{y}?${query}`],
      layers: [{ id, type: 'circle', 'source-layer': 'lots' }],
    });
    const { map, messages } = await renderMap(engine, {
      groups: [tiled('cql', 'filter=a%3D1&key=k'), tiled('query', 'key=k')],
    });
    for (const group of map.state.groups) {
      group.setFilter('zone', ['a&b']);
      group.setFilter('floors', { from: 2 });
    }
    await settled();

    const urls = await server.requests();
    const asked = ['/cql/', '/query/'].map((path) =>
      urls.findLast((url) => url.includes(path)),
    );
    assert.deepEqual(
      asked.map((url) =>
        Object.fromEntries(new URL(url, location.origin).searchParams),
      ),
      [
        {
          key: 'k',
          filter: `(a=1) AND ("zone" IN ('a&b')) AND ("floors" >= 2)`,
        },
        { key: 'k', zone: '["a&b"]', floors_from: '2' },
      ],
    );
    assert.deepEqual(messages, []);
  });

  test("an app's own provider serves its own source type", async function (assert) {
    const { data, layers } = dotGroup('lots', LOTS);
    const archive = {
      async resolve({ filters }) {
        const tests = filters.map(filterToPredicate);
        const kept = data.features.filter(({ properties }) =>
          tests.every((keeps) => keeps(properties)),
        );
        return { type: 'geojson', data: collection(kept) };
      },
    };
    const { group } = await renderMap(engine, {
      providers: { archive },
      groups: [
        { id: 'lots', type: 'archive', layers },
        dotGroup('slip', [], { filterWith: 'qery' }),
        dotGroup('typo', [], { filterWith: 'cgl' }),
      ],
    });
    group('lots').setFilter('zone', ['C2']);
    await settled();
    assert.strictEqual(shown(), 'b');
    assert.strictEqual(
      group('typo').error.message,
      'typo: unknown filterWith "cgl" (known: cartovector, cql, cql2, query, archive)',
    );
  });
});
