import { on } from '@ember/modifier';
import {
  clearRender,
  click,
  find,
  render,
  settled,
  waitFor,
  waitUntil,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { JaneMap } from 'ember-jane-maps';
import {
  clickAt,
  drawnGroups,
  findMap,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { drag } from '../../helpers/drag';
import {
  MAPBOX_1,
  MAPBOX_3,
  MAPLIBRE,
  moduleOnEachEngine,
} from '../../helpers/engines';
import {
  basemap,
  BLUE,
  GREEN,
  RED,
  squareGroup,
  WHITE,
} from '../../helpers/fixtures';
import { scripted } from '../../helpers/scripted';
import { MapArgs, renderMap, startMap, TestMap } from '../../helpers/test-map';

const SEA = [20, 10];

async function withPatched(object, key, value, run) {
  const original = object[key];
  object[key] = value;
  try {
    return await run();
  } finally {
    object[key] = original;
  }
}

moduleOnEachEngine('<JaneMap>', function (engine) {
  test('it follows the size of its container', async function (assert) {
    const { map } = await renderMap(engine);
    Object.assign(find('.jane-map').style, { width: '300px', height: '200px' });
    const canvas = map.instance.getCanvas();
    await waitUntil(() => canvas.clientWidth === 300);
    assert.strictEqual(canvas.clientHeight, 200);
  });

  test('a failed style shows the error block, and retry recovers', async function (assert) {
    const style = await scripted({ hold: true });
    const groups = [squareGroup('a')];
    const ignore = () => {};
    const settling = render(
      <template>
        <JaneMap
          @engine={{engine.load}}
          @options={{engine.options}}
          @basemap={{style.url}}
          @layerGroups={{groups}}
          @onError={{ignore}}
        >
          <:loading><p id="loading">Wait</p></:loading>
          <:error as |error retry|>
            <button
              type="button"
              id="retry"
              {{on "click" retry}}
            >{{error.kind}}</button>
          </:error>
          <:default as |map|><p id="status">{{map.status}}</p></:default>
        </JaneMap>
      </template>,
    );
    await style.requested();
    assert.dom('#loading').exists();
    assert.dom('#status').hasText('loading');

    await style.answer({ status: 503 });
    await settling;
    assert.dom('#loading').doesNotExist();
    assert.dom('#retry').hasText('style');

    await style.answer({ body: basemap() });
    await click('#retry');
    assert.dom('#status').hasText('ready');
    assert.dom('canvas').exists({ count: 1 });
    assert.deepEqual(await pixelAt([0, 0]), RED);
  });

  test('a style that stalls is an error, until it arrives', async function (assert) {
    await engine.load();
    const style = await scripted({ hold: true });
    const args = await renderMap(engine, {
      basemap: style.url,
      loadTimeout: 300,
    });
    assert
      .dom('[role="alert"]')
      .includesText('@basemap: no answer within 0.3 s');

    await style.answer({ body: basemap() });
    await waitFor('[data-status="ready"]', { timeout: 10_000 });
    assert.strictEqual(args.loads.length, 1);
  });

  test('an invalid style is an error', async function (assert) {
    const { map } = await renderMap(engine, {
      basemap: { version: 8, layers: [{ id: 'x' }] },
    });
    assert.strictEqual(map.error.kind, 'style');
  });

  test('without WebGL it says so, and state still works', async function (assert) {
    const { map, group } = await withPatched(
      HTMLCanvasElement.prototype,
      'getContext',
      () => null,
      () =>
        renderMap(engine, {
          groups: [squareGroup('a'), squareGroup('b')],
          strings: { retry: 'Encore' },
        }),
    );
    assert.strictEqual(map.error.kind, 'webgl');
    assert.dom('[role="alert"] button').hasText('Encore');

    group('b').setVisible(false);
    await click('[role="alert"] button');
    assert.deepEqual(drawnGroups(), ['a']);
  });

  test('a basemap switch brings the groups back', async function (assert) {
    const { map, loads, messages } = await renderMap(engine, {
      basemaps: [
        { id: 'light', style: basemap(WHITE) },
        { id: 'dark', style: basemap(BLUE) },
      ],
      groups: [squareGroup('a')],
    });
    map.state.setBasemap('dark');
    await settled();
    assert.deepEqual([await pixelAt([0, 0]), await pixelAt(SEA)], [RED, BLUE]);
    assert.deepEqual([loads, messages], [[map], []]);
    assert.throws(() => map.state.setBasemap('x'), /known: light, dark/);
  });

  test('leaving while the engine, style or data loads throws nothing', async function (assert) {
    const held = await scripted({ hold: true });
    const never = () => new Promise(() => {});
    const cases = [
      { basemap: `${held.url}/style` },
      {
        groups: [
          squareGroup('a', RED, { data: `${held.url}/data` }),
          squareGroup('b', RED, { load: never }),
        ],
      },
      { engine: never },
    ];
    for (const [index, given] of cases.entries()) {
      const { args, settling } = startMap(engine, given);
      await waitFor('.jane-map');
      while (!given.engine && (await held.requests()).length <= index);
      args.isShown = false;
      await settling;
      assert.deepEqual(args.messages, []);
    }
    await held.answer({ body: basemap() });
    assert.deepEqual(this.owner.lookup('service:jane-maps').maps, []);
  });

  test('map.On hears the map or one layer', async function (assert) {
    const args = new MapArgs(engine, { groups: [squareGroup('a')] });
    const state = new (class {
      @tracked isListening = true;
    })();
    const onMap = ({ lngLat }) => assert.step(`map ${Math.round(lngLat.lng)}`);
    const onLayer = ({ features }) => assert.step(features[0].layer.id);
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          {{#if state.isListening}}
            <map.On @event="click" @action={{onMap}} />
            <map.On @event="click" @layerId="a-fill" @action={{onLayer}} />
          {{/if}}
        </TestMap>
      </template>,
    );
    await clickAt(SEA);
    await clickAt([2, 2]);
    state.isListening = false;
    await settled();
    await clickAt([2, 2]);
    assert.verifySteps(['map 20', 'map 2', 'a-fill']);
  });

  test('map.Control puts engine controls and blocks in corners', async function (assert) {
    const args = new MapArgs(engine);
    const state = new (class {
      @tracked isShown = true;
      @tracked corner = 'bottom-left';
    })();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          {{#if state.isShown}}
            <map.Control @control="navigation" />
            <map.Control
              @position={{state.corner}}
              id="block"
            >{{map.status}}</map.Control>
          {{/if}}
        </TestMap>
      </template>,
    );
    assert.dom('[class*="ctrl-bottom-left"] #block').hasText('ready');
    await click('[class*="ctrl-top-right"] [class*="zoom-in"]');
    assert.strictEqual(args.map.state.camera.zoom, 3);

    state.corner = 'top-left';
    await settled();
    assert.dom('[class*="ctrl-top-left"] #block').exists();

    state.isShown = false;
    await settled();
    assert.dom('#block, [class*="zoom-in"]').doesNotExist();
  });

  test('a controlled camera follows its argument, and goes back if refused', async function (assert) {
    const reported = [];
    const args = await renderMap(engine, {
      camera: { center: [10, 10], zoom: 4, bearing: undefined },
      onCameraChange: (camera) => reported.push(camera),
    });
    const gl = args.map.instance;
    const longitude = () => Math.round(gl.getCenter().lng * 100) / 100;
    assert.strictEqual(gl.getZoom(), 4);

    args.camera = { center: [30, 10], zoom: 5 };
    await settled();
    assert.deepEqual([longitude(), gl.getZoom(), reported], [30, 5, []]);

    await drag(gl, 80);
    await settled();
    assert.true(reported[0].center[0] < 30, 'the drag is reported');
    assert.strictEqual(longitude(), 30);
  });

  test('flyTo and fitBounds wait for the map, and jump under reduced motion', async function (assert) {
    const { args, settling } = startMap(engine);
    await waitFor('.jane-map');
    args.map.flyTo({ center: [40, 20], zoom: 3, duration: 50 });
    await settling;
    const { map } = args;
    assert.deepEqual(map.state.camera.center.map(Math.round), [40, 20]);

    map.fitBounds([-10, -10, 10, 10], { duration: 50 });
    assert.true(map.instance.isMoving(), 'it animates by default');
    await settled();

    await withPatched(
      window,
      'matchMedia',
      () => ({ matches: true }),
      () => {
        map.flyTo({ center: [-40, 0], duration: 9000, essential: true });
        assert.strictEqual(Math.round(map.state.camera.center[0]), -40);
        map.fitBounds([60, -10, 80, 10], { duration: 9000, essential: true });
        assert.strictEqual(Math.round(map.state.camera.center[0]), 70);
      },
    );
  });

  test('two maps share nothing', async function (assert) {
    const groups = [squareGroup('a'), squareGroup('b', GREEN)];
    const [left, right] = ['left', 'right'].map(
      (id) => new MapArgs(engine, { id, groups }),
    );
    await render(
      <template>
        <TestMap @given={{left}} /><TestMap @given={{right}} />
      </template>,
    );
    left.group('b').setVisible(false);
    await settled();
    assert.deepEqual(await pixelAt([0, 0], { map: 'left' }), RED);

    left.isShown = false;
    await settled();
    assert.deepEqual(await pixelAt([0, 0], { map: 'right' }), GREEN);
    assert.strictEqual(
      this.owner.lookup('service:jane-maps').find('left'),
      undefined,
    );
  });
});

module('<JaneMap> | engines', function (hooks) {
  setupRenderingTest(hooks);

  test("with no arguments it uses the app's engine", async function (assert) {
    await render(<template><JaneMap /></template>);
    assert.strictEqual(findMap().status, 'ready');
    assert.dom('.mapboxgl-canvas').exists();
    await clearRender();
    assert.throws(() => findMap(), /Maps on the page: none/);
  });

  test('a new engine shows the same state', async function (assert) {
    const args = await renderMap(MAPBOX_1, {
      groups: [squareGroup('a'), squareGroup('b')],
    });
    args.group('b').setVisible(false);
    args.map.state.setCamera({ zoom: 4 });
    args.engine = 'maplibre-gl';
    await settled();
    assert.dom('canvas').hasClass('maplibregl-canvas');
    assert.deepEqual([drawnGroups(), args.map.instance.getZoom()], [['a'], 4]);
  });

  test('an engine that fails to load can be retried', async function (assert) {
    const loaders = [() => Promise.reject(new Error('offline')), MAPLIBRE.load];
    const args = await renderMap(MAPLIBRE, { engine: () => loaders.shift()() });
    assert.deepEqual(args.messages, ['cannot load the engine: offline']);
    await click('[role="alert"] button');
    assert.strictEqual(args.map.status, 'ready');
  });

  for (const engine of [MAPBOX_1, MAPBOX_3]) {
    test(`a Mapbox style with no token says so on ${engine.name}`, async function (assert) {
      const { map } = await renderMap(engine, {
        basemap: 'mapbox://styles/mapbox/light-v10',
        options: { testMode: false },
      });
      assert.strictEqual(map.error.kind, 'token');
    });
  }

  test('a refused token says so', async function (assert) {
    const style = await scripted({ status: 401 });
    const { map } = await renderMap(MAPBOX_1, {
      basemap: 'mapbox://styles/mapbox/light-v10',
      options: {
        accessToken: 'pk.wrong',
        transformRequest: () => ({ url: style.url }),
      },
    });
    assert.strictEqual(map.error.kind, 'token', map.error.message);
  });
});
