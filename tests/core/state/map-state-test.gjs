import { settled } from '@ember/test-helpers';
import { drawnGroups, pixelAt } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1 } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  collection,
  fill,
  GREEN,
  point,
  RED,
  squareGroup,
  WHITE,
} from '../../helpers/fixtures';
import { renderMap } from '../../helpers/test-map';

const SEA = [20, 10];
const basemaps = [
  { id: 'light', style: basemap(WHITE) },
  { id: 'dark', style: basemap(BLUE) },
];
const open = (given) => renderMap(MAPBOX_1, { url: true, ...given });
const queryOf = async ({ map }) => new URL(await map.link()).search;
const squares = (ids) => [...ids].map((id) => squareGroup(id));

module('map state', function (hooks) {
  setupRenderingTest(hooks);

  test('order and sub-layers are in the link', async function (assert) {
    const layers = [
      { layer: fill('low', RED), displayName: 'Low' },
      {
        layer: fill('high', GREEN, { layout: { visibility: 'none' } }),
        displayName: 'High',
      },
    ];
    const groups = [...squares('abc'), squareGroup('d', RED, { layers })];
    const first = await open({ groups });
    first.map.state.moveGroup('a', 2);
    first.group('d').setLayerVisible('low', false);
    first.group('d').setLayerVisible('high', true);
    await settled();
    assert.strictEqual(await queryOf(first), '?d-layers=-low,high&order=b,c,a');

    const second = await open({ groups });
    assert.deepEqual(
      [drawnGroups(), await pixelAt([1, 1])],
      [[...'bcad'], GREEN],
    );
    assert.deepEqual(second.group('d').sublayers[0], {
      id: 'low',
      title: 'Low',
      visible: false,
    });

    second.map.state.reset();
    await settled();
    assert.deepEqual([drawnGroups(), await queryOf(second)], [[...'abcd'], '']);
  });

  test('groups and basemaps come and go at run time', async function (assert) {
    const { state } = (await open({ groups: squares('ab'), basemaps })).map;
    state.addGroup(squareGroup('c'));
    state.removeGroup('a');
    state.addBasemap({ id: 'green', style: basemap(GREEN) });
    state.setBasemap('green');
    await settled();
    assert.deepEqual([drawnGroups(), await pixelAt(SEA)], [['b', 'c'], GREEN]);
    assert.throws(
      () => state.addGroup(squareGroup('b')),
      /already has a group/,
    );

    state.removeBasemap('green');
    await settled();
    assert.deepEqual(await pixelAt(SEA), WHITE);
  });

  test('removing a group leaves the others in their order', async function (assert) {
    const { state } = (await open({ groups: squares('abc') })).map;
    state.moveGroup('c', 0);
    state.moveGroup('a', 2);
    state.removeGroup('a');
    await settled();
    assert.deepEqual(drawnGroups(), ['c', 'b']);
  });

  test('a group may require a basemap', async function (assert) {
    const groups = [
      squareGroup('lights', RED, { visible: false, basemap: 'dark' }),
    ];
    const { map, group } = await open({ groups, basemaps });
    group('lights').setVisible(true);
    await settled();
    assert.deepEqual([map.state.basemap, await pixelAt(SEA)], ['dark', BLUE]);

    map.state.setBasemap('light');
    await settled();
    assert.deepEqual([drawnGroups(), await pixelAt(SEA)], [[], WHITE]);
  });

  test("a viewport follows a person's toggle, never a link", async function (assert) {
    const groups = [
      squareGroup('a', RED, {
        visible: false,
        viewport: { center: [30, 0], zoom: 4, duration: 0 },
      }),
    ];
    const first = await open({ groups });
    first.group('a').setVisible(true);
    await settled();
    assert.strictEqual(first.map.state.camera.zoom, 4);
    first.map.state.setCamera({ zoom: 6 });
    await settled();

    const second = await open({ groups });
    assert.deepEqual(
      [drawnGroups(), second.map.instance.getZoom()],
      [['a'], 6],
    );
  });

  test('zooming to a group fits its data, across the antimeridian too', async function (assert) {
    const data = collection([point([170, -20]), point([-170, -10])]);
    const args = await open({
      groups: [
        squareGroup('fiji', RED, { data }),
        { id: 'ground', layers: [] },
      ],
    });
    await args.map.zoomToGroup('fiji');
    await args.map.zoomToGroup('ground');
    await settled();
    assert.strictEqual(
      Math.abs(Math.round(args.map.state.camera.center[0])),
      180,
    );
    assert.deepEqual(args.messages, [
      'ground.extent: not known; give the config one',
    ]);
  });

  test('events say what changed', async function (assert) {
    const groups = [
      squareGroup('a', RED, {
        visible: false,
        layers: [fill('a', RED, { maxzoom: 5 })],
      }),
    ];
    const { map, group } = await open({ groups, basemaps });
    const heard = [];
    for (const name of [
      'visibility',
      'opacity',
      'filter',
      'basemap',
      'loading',
      'zoom-range',
      'camera',
    ]) {
      map.on(name, ({ group, ...rest }) =>
        heard.push(
          [
            name,
            group?.id,
            JSON.stringify(name === 'camera' ? { zoom: rest.zoom } : rest),
          ]
            .filter(Boolean)
            .join(' '),
        ),
      );
    }
    const after = async (change) => {
      change();
      await settled();
      return heard.splice(0);
    };

    assert.deepEqual(await after(() => group('a').setVisible(true)), [
      'visibility a {"visible":true}',
      'loading a {"isLoading":true}',
      'loading a {"isLoading":false}',
    ]);
    const first = async (change) =>
      (await after(change)).filter((event) => !event.startsWith('loading'));
    assert.deepEqual(await first(() => group('a').setOpacity(0.5)), [
      'opacity a {"opacity":0.5}',
    ]);
    assert.deepEqual(await first(() => group('a').setFilter('x', [1])), [
      'filter a {"column":"x","value":[1]}',
    ]);
    assert.deepEqual(await first(() => map.state.setBasemap('dark')), [
      'basemap {"id":"dark"}',
    ]);
    assert.deepEqual(await first(() => map.state.setCamera({ zoom: 6 })), [
      'camera {"zoom":6}',
      'zoom-range a {"zoomStatus":"zoom-out"}',
    ]);
  });
});

module('saved state', function (hooks) {
  setupRenderingTest(hooks);
  const KEY = 'ember-jane-maps:test';
  const SAVED = '{"version":1,"params":{"a":"false"}}';
  const given = { groups: squares('ab'), persist: 'test' };
  hooks.afterEach(() => localStorage.removeItem(KEY));

  test('a change is saved, and comes back', async function (assert) {
    const { group } = await open({ ...given, url: false });
    group('a').setVisible(false);
    await settled();
    assert.strictEqual(localStorage.getItem(KEY), SAVED);

    const args = await open(given);
    assert.deepEqual([drawnGroups(), await queryOf(args)], [['b'], '?a=false']);
  });

  test('a link wins whole, and opening it loses nothing', async function (assert) {
    localStorage.setItem(KEY, SAVED);
    await open({ ...given, qps: { b: false } });
    assert.deepEqual(
      [drawnGroups(), localStorage.getItem(KEY)],
      [['a'], SAVED],
    );
  });

  test.each(
    'what cannot be read is ignored',
    [
      '{',
      'null',
      '{"version":1,"params":{"a":7}}',
      '{"version":2,"params":{"a":"false"}}',
    ],
    async function (assert, text) {
      localStorage.setItem(KEY, text);
      const { messages } = await open(given);
      assert.deepEqual([drawnGroups(), messages], [['a', 'b'], []]);
    },
  );

  test('blocked storage is harmless', async function (assert) {
    const original = Object.getOwnPropertyDescriptor(window, 'localStorage');
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get, configurable: true });
    try {
      (await open(given)).group('a').setVisible(false);
      await settled();
      assert.deepEqual(drawnGroups(), ['b']);
    } finally {
      Object.defineProperty(window, 'localStorage', original);
    }
  });
});
