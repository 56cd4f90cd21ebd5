import { on } from '@ember/modifier';
import { click, render, settled, waitUntil } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import {
  drawnFeatures,
  drawnGroups,
  drawnLayers,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  CLEAR,
  collection,
  css,
  fill,
  GREEN,
  pngUrl,
  point,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import { scripted } from '../../helpers/scripted';
import { MapArgs, renderMap, TestMap } from '../../helpers/test-map';

const ORIGIN = [0, 0];

moduleOnEachEngine('layer groups', function (engine) {
  test('a group yields its state and toggles', async function (assert) {
    const args = new MapArgs(engine);
    const config = squareGroup('parks');
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @config={{config}} as |group|>
            <button
              type="button"
              id="toggle"
              {{on "click" group.toggleVisibility}}
            >
              {{group.visible}}
              {{group.opacity}}
            </button>
          </map.LayerGroup>
        </TestMap>
      </template>,
    );
    assert.dom('#toggle').hasText('true 1');
    assert.deepEqual(await pixelAt(ORIGIN), RED);

    await click('#toggle');
    assert.dom('#toggle').hasText('false 1');
    assert.deepEqual(await pixelAt(ORIGIN), CLEAR);
    assert.deepEqual(args.map.instance.getStyle().sources, {});
    assert.deepEqual(args.messages, []);
  });

  test('a hidden group makes no request until shown', async function (assert) {
    const data = await scripted({ body: square() });
    const { group } = await renderMap(engine, {
      defaultVisible: false,
      groups: [
        squareGroup('hidden', RED, { data: data.url }),
        squareGroup('shown', BLUE, { visible: true, data: square([20, 0]) }),
      ],
    });
    assert.deepEqual(drawnGroups(), ['shown']);
    assert.deepEqual(await data.requests(), []);

    group('hidden').setVisible(true);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), RED);
  });

  test('every spelling of layers and sources draws', async function (assert) {
    const geojson = (x) => ({ type: 'geojson', data: square([x, 0]) });
    const args = await renderMap(engine, {
      basemap: basemap(),
      sources: { keyed: geojson(-24) },
      groups: [
        { id: 'a', layers: [{ layer: fill('a', RED, { source: 'keyed' }) }] },
        {
          id: 'b',
          sources: [{ id: 'listed', ...geojson(-12), dataPipeline: true }],
          layers: [{ style: fill('b', GREEN, { source: 'listed' }) }],
        },
        { id: 'c', layers: [fill('c', BLUE, { source: 'places' })] },
        { id: 'd', layers: [fill('d', RED, { source: geojson(12) })] },
        { id: 'e', ...geojson(24), layers: [fill('e', GREEN)], other: 1 },
      ],
    });

    const colors = [-24, -12, 0, 12, 24].map((x) => pixelAt([x, 0]));
    assert.deepEqual(await Promise.all(colors), [RED, GREEN, BLUE, RED, GREEN]);
    assert.deepEqual(args.messages, []);
  });

  test('other source and layer types draw', async function (assert) {
    const tiles = await scripted({ base64: pngUrl(GREEN, 256).split(',')[1] });
    const dot = { type: 'geojson', data: point([-20, 0]) };
    const args = await renderMap(engine, {
      groups: [
        { id: 'ground', layers: [{ id: 'ground', type: 'background' }] },
        {
          id: 'relief',
          type: 'raster-dem',
          tiles: [`${tiles.url}/dem/{z}/{x}/{y}`],
          layers: [{ id: 'relief', type: 'hillshade' }],
        },
        {
          id: 'tiles',
          type: 'raster',
          tiles: [`${tiles.url}/{z}/{x}/{y}`],
          layers: [
            {
              id: 'tiles',
              type: 'raster',
              paint: { 'raster-fade-duration': 0 },
            },
          ],
        },
        {
          id: 'image',
          type: 'image',
          url: pngUrl(BLUE),
          coordinates: square([20, 0])
            .geometry.coordinates[0].slice(0, 4)
            .reverse(),
          layers: [
            {
              id: 'image',
              type: 'raster',
              paint: { 'raster-fade-duration': 0 },
            },
          ],
        },
        { id: 'heat', ...dot, layers: [{ id: 'heat', type: 'heatmap' }] },
        squareGroup('solid', RED, {
          layers: [{ id: 'solid', type: 'fill-extrusion' }],
        }),
      ],
    });

    assert.deepEqual(args.messages, []);
    assert.strictEqual(drawnLayers().length, 6);
    assert.deepEqual(await pixelAt([0, 15]), GREEN);
    assert.deepEqual(await pixelAt([20, 0]), BLUE);
    assert.notDeepEqual(await pixelAt([-20, 0]), GREEN);
    assert.strictEqual(drawnFeatures({ at: ORIGIN })[0].layer.id, 'solid');
  });

  test('a custom layer draws and leaves', async function (assert) {
    class Wash {
      id = 'wash';
      type = 'custom';
      onAdd() {
        assert.step('added');
      }
      render(gl) {
        gl.clearColor(0, 0, 1, 1);
        gl.clear(gl.COLOR_BUFFER_BIT);
      }
    }
    const groups = [{ id: 'custom', layers: [new Wash()] }];
    const args = await renderMap(engine, { groups });
    args.basemap = { version: 8, name: 'Another', sources: {}, layers: [] };
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), BLUE);
    assert.verifySteps(['added', 'added'], 'once for each style');
    assert.deepEqual(drawnLayers(), ['wash']);

    args.group('custom').setVisible(false);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), CLEAR);
  });

  test('icons come from the config, and a broken one fails alone', async function (assert) {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="#0f0"/></svg>`;
    const args = await renderMap(engine, {
      groups: [
        {
          id: 'pins',
          type: 'geojson',
          data: point(ORIGIN),
          icons: {
            pin: `data:image/svg+xml,${encodeURIComponent(svg)}`,
            lost: 'data:,nothing',
          },
          layers: [
            { id: 'pins', type: 'symbol', layout: { 'icon-image': 'pin' } },
          ],
        },
      ],
    });
    assert.deepEqual(await pixelAt(ORIGIN), GREEN);
    assert.deepEqual(args.messages, [
      'pins.icons.lost: cannot load the image data:,nothing',
    ]);

    args.basemap = basemap();
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), GREEN, 'after a new basemap');
  });

  test('an icon that two groups share follows their configs', async function (assert) {
    const groupsWith = (color) =>
      ['a', 'b'].map((id) => ({
        id,
        type: 'geojson',
        data: point(ORIGIN),
        icons: { pin: pngUrl(color) },
        layers: [{ id, type: 'symbol', layout: { 'icon-image': 'pin' } }],
      }));
    const args = await renderMap(engine, { groups: groupsWith(GREEN) });
    args.groups = groupsWith(BLUE);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), BLUE);
  });

  test('load runs on first show, aborts on hide, and is cached', async function (assert) {
    const calls = [];
    const load = (signal) =>
      new Promise((resolve, reject) => calls.push({ signal, resolve, reject }));
    const config = {
      id: 'lazy',
      visible: false,
      load,
      layers: [fill('l', RED)],
    };
    const args = await renderMap(engine, { groups: [config] });
    const lazy = args.group('lazy');
    assert.strictEqual(calls.length, 0);

    lazy.setVisible(true);
    await waitUntil(() => lazy.isPending);
    lazy.setVisible(false);
    await settled();
    assert.true(calls[0].signal.aborted);
    assert.false(lazy.isPending);

    lazy.setVisible(true);
    await waitUntil(() => calls[1]);
    calls[1].reject(new Error('offline'));
    await settled();
    assert.strictEqual(lazy.error.message, 'lazy.load: offline');

    lazy.retry();
    await waitUntil(() => calls[2]);
    calls[2].resolve(collection([square()]));
    await settled();
    assert.strictEqual(lazy.error, undefined);

    lazy.setVisible(false);
    await settled();
    lazy.setVisible(true);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), RED);
    assert.strictEqual(calls.length, 3);
  });

  test('load can supply the rest of the config', async function (assert) {
    const load = async () => ({ default: squareGroup('other', BLUE) });
    await renderMap(engine, { groups: [{ id: 'lazy', load }] });
    assert.deepEqual(await pixelAt(ORIGIN), BLUE);
  });

  test('a pick-one group shows exactly one layer', async function (assert) {
    const hidden = { layout: { visibility: 'none' } };
    const { group } = await renderMap(engine, {
      groups: [
        squareGroup('aerials', RED, {
          layerVisibilityType: 'singleton',
          layers: [
            { displayName: '1996', style: fill('old', RED, hidden) },
            { displayName: '2016', style: fill('new', GREEN) },
            { displayName: '2024', style: fill('newest', BLUE) },
          ],
        }),
      ],
    });
    assert.deepEqual(drawnLayers(), ['new']);
    assert.deepEqual(group('aerials').choices[0], { id: 'old', title: '1996' });

    group('aerials').choose('old');
    await settled();
    assert.deepEqual(drawnLayers(), ['old']);
    assert.deepEqual(await pixelAt(ORIGIN), RED);
    assert.throws(
      () => group('aerials').choose('x'),
      /known: old, new, newest/,
    );
  });

  test('paint and opacity change, and last through a toggle', async function (assert) {
    const args = await renderMap(engine, { groups: [squareGroup('a')] });
    const group = args.group('a');
    group.setPaint('a-fill', 'fill-color', css(BLUE));
    group.setOpacity(0.2);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), [0, 0, 255, 51]);

    group.setVisible(false);
    await settled();
    group.setVisible(true);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), [0, 0, 255, 51]);

    group.setOpacity(1);
    group.setPaint('a-fill', 'fill-color', undefined);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), RED);
  });

  test('a changed config updates the map in place', async function (assert) {
    const args = new MapArgs(engine);
    const state = new (class {
      @tracked config = squareGroup('a');
    })();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @config={{state.config}} />
        </TestMap>
      </template>,
    );
    const source = args.map.instance.getSource('a');

    state.config = squareGroup('a', GREEN, { data: square([20, 0]) });
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), CLEAR);
    assert.deepEqual(await pixelAt([20, 0]), GREEN);
    assert.strictEqual(args.map.instance.getSource('a'), source);

    const layers = [{ id: 'a-fill', type: 'line' }, fill('extra', BLUE)];
    state.config = squareGroup('a', RED, { layers, tolerance: 1 });
    await settled();
    assert.deepEqual(drawnLayers(), ['a-fill', 'extra']);
    assert.deepEqual(await pixelAt(ORIGIN), BLUE);

    state.config = squareGroup('b');
    await settled();
    assert.deepEqual(drawnLayers(), ['b-fill']);
    assert.deepEqual(args.messages, []);
  });

  test("a config made from the map's own state follows that state", async function (assert) {
    const args = new MapArgs(engine, { groups: [squareGroup('a')] });
    const opposite = ({ state }) =>
      squareGroup('b', BLUE, { visible: !state.group('a').visible });
    await render(
      <template>
        <TestMap @given={{args}} as |map|><map.LayerGroup
            @config={{opposite map}}
          /></TestMap>
      </template>,
    );
    for (const [isShown, drawn] of [
      [false, 'b'],
      [true, 'a'],
    ]) {
      args.group('a').setVisible(isShown);
      await settled();
      assert.deepEqual(drawnGroups(), [drawn]);
    }
  });

  test('a config may read its own group', async function (assert) {
    const args = new MapArgs(engine);
    const own = ({ state }) =>
      squareGroup('a', state.findGroup('a')?.opacity < 1 ? BLUE : RED);
    await render(
      <template>
        <TestMap @given={{args}} as |map|><map.LayerGroup
            @config={{own map}}
          /></TestMap>
      </template>,
    );
    args.group('a').setOpacity(0.2);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), [0, 0, 255, 51]);
  });

  test('a shared source lives until its last layer goes', async function (assert) {
    const data = await scripted({ body: square() });
    const sources = [{ id: 'lots', type: 'geojson', data: data.url }];
    const { map, group } = await renderMap(engine, {
      groups: [
        { id: 'a', sources, layers: [fill('a', RED)] },
        { id: 'b', sources, layers: [fill('b', BLUE)] },
      ],
    });

    group('b').setVisible(false);
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), RED);
    assert.strictEqual((await data.requests()).length, 1);

    group('a').setVisible(false);
    await settled();
    assert.deepEqual(map.instance.getStyle().sources, {});
  });

  test('ids that are taken do not stop a layer or source', async function (assert) {
    const own = (x) => [
      { id: 'places', type: 'geojson', data: square([x, 0]) },
    ];
    const { group, messages } = await renderMap(engine, {
      basemap: basemap(),
      groups: [
        { id: 'a', sources: own(-20), layers: [fill('roads', RED)] },
        {
          id: 'b',
          sources: own(20),
          layers: [fill('roads', GREEN), fill('roads', BLUE)],
        },
      ],
    });
    assert.deepEqual(drawnLayers(), ['roads~2', 'roads~3', 'roads~4']);
    assert.deepEqual(await pixelAt([-20, 0]), RED);

    group('a').setVisible(false);
    await settled();
    assert.deepEqual(await pixelAt([20, 0]), BLUE);
    assert.deepEqual(messages, []);
  });

  test('configs are never changed', async function (assert) {
    const freeze = (value) => {
      if (typeof value === 'object') Object.values(value).forEach(freeze);
      return Object.freeze(value);
    };
    const args = await renderMap(engine, {
      groups: freeze([squareGroup('a')]),
      basemap: freeze(basemap()),
    });
    args.group('a').setPaint('a-fill', 'fill-color', css(BLUE));
    await settled();
    assert.deepEqual(await pixelAt(ORIGIN), BLUE);
    assert.deepEqual(args.messages, []);
  });
});
