import { click, render, settled, waitFor } from '@ember/test-helpers';
import { JaneLayers } from 'ember-jane-maps';
import { clickAt, findMap, pixelAt } from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { loseContext } from '../../helpers/context-loss';
import { MAPLIBRE, moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  css,
  GREEN,
  pngUrl,
  point,
  RED,
  square,
  squareGroup,
  WHITE,
} from '../../helpers/fixtures';
import { differingPixels, frameOf, setupSmallMaps } from '../../helpers/frame';
import { scripted } from '../../helpers/scripted';
import { renderMap, startMap } from '../../helpers/test-map';

const SEA = [25, 10];
const AT_ONCE = { duration: 0 };

/** Has each kind of thing that an engine keeps in a texture. */
function texturedBasemap() {
  return {
    version: 8,
    transition: AT_ONCE,
    sources: {
      photo: { type: 'raster', tiles: [pngUrl(GREEN, 256)], tileSize: 256 },
      places: { type: 'geojson', data: square([-20, 0]) },
    },
    layers: [
      {
        id: 'photo',
        type: 'raster',
        source: 'photo',
        paint: { 'raster-fade-duration': 0 },
      },
      {
        id: 'roads',
        type: 'line',
        source: 'places',
        paint: { 'line-width': 4, 'line-dasharray': [2, 2] },
      },
    ],
  };
}

const joined = squareGroup('joined', RED, {
  data: square([0, 0], { code: 'x' }),
  layers: [{ layer: { id: 'joined', type: 'fill' }, clickable: true }],
  join: {
    data: [{ id: 'x', rate: 9 }],
    key: 'id',
    featureKey: 'code',
    value: 'rate',
  },
  colorBy: { thresholds: [5], palette: [css(RED), css(BLUE)] },
});

const pin = {
  id: 'pin',
  type: 'geojson',
  data: point([15, 0]),
  icons: { pin: pngUrl(RED) },
  layers: [{ id: 'pin', type: 'symbol', layout: { 'icon-image': 'pin' } }],
};

moduleOnEachEngine('WebGL context loss', function (engine, hooks) {
  setupSmallMaps(hooks);

  test('the same picture returns, time and again', async function (assert) {
    const { map, loads, messages } = await renderMap(engine, {
      basemap: texturedBasemap(),
      groups: [joined, pin],
    });
    await clickAt([1, 1]);
    const gl = map.instance;
    const before = await frameOf(gl);
    assert.deepEqual(
      [await pixelAt(SEA), await pixelAt([15, 0])],
      [GREEN, RED],
    );

    for (const time of ['first', 'second']) {
      const restore = await loseContext(gl);
      await settled();
      assert.strictEqual(map.status, 'loading');
      await restore();
      await settled();
      assert.strictEqual(differingPixels(await frameOf(gl), before), 0, time);
    }
    assert.deepEqual([map.status, loads.length, messages], ['ready', 1, []]);
  });

  test('what changed meanwhile is there, and a custom layer starts afresh', async function (assert) {
    const custom = {
      id: 'custom',
      type: 'custom',
      onAdd: (_, context) => assert.step(`add ${context.isContextLost()}`),
      onRemove: () => assert.step('remove'),
      render() {},
    };
    const { map, group, messages } = await renderMap(engine, {
      basemaps: [WHITE, GREEN].map((color) => ({
        id: css(color),
        style: basemap(color),
      })),
      groups: [
        joined,
        squareGroup('over'),
        { ...pin, visible: false },
        { id: 'custom', layers: [custom] },
      ],
    });
    group('joined').join.setRow({ id: 'x', rate: 1 });
    const restore = await loseContext(map.instance);
    assert.verifySteps(['add false', 'remove']);

    group('over').setVisible(false);
    group('pin').setVisible(true);
    group('joined').join.setRow({ id: 'x', rate: 7 });
    map.state.setBasemap(css(GREEN));
    map.state.setCamera({ center: [5, 0] });
    await settled();
    await restore();
    await settled();

    assert.deepEqual(
      [await pixelAt([0, 0]), await pixelAt([15, 0]), await pixelAt(SEA)],
      [BLUE, RED, GREEN],
    );
    assert.strictEqual(Math.round(map.instance.getCenter().lng), 5);
    assert.deepEqual(messages, []);
    assert.verifySteps(['add false']);
    custom.onRemove = undefined;
  });

  test('a basemap that was on its way still arrives', async function (assert) {
    const style = await scripted({ hold: true });
    const { args, settling } = startMap(engine, {
      basemap: style.url,
      groups: [squareGroup('a')],
    });
    await style.requested();
    const restore = await loseContext(args.map.instance);
    await style.answer({ body: basemap(BLUE) });
    await settling;
    assert.deepEqual(args.loads, []);

    await restore();
    await settled();
    assert.deepEqual([await pixelAt([0, 0]), await pixelAt(SEA)], [RED, BLUE]);
    assert.deepEqual([args.loads.length, args.messages], [1, []]);
  });

  test("<JaneLayers> returns beside the app's own layers, even if it came while the context was lost", async function (assert) {
    const { Map } = await renderMap(engine).then(({ map }) =>
      map.host.loadEngine(),
    );
    const container = document.createElement('div');
    container.style.cssText = 'width: 400px; height: 200px';
    document.querySelector('#qunit-fixture').append(container);
    const gl = new Map({ ...engine.options, container, style: basemap() });
    await new Promise((resolve) => gl.once('idle', resolve).triggerRepaint());
    const data = Uint8Array.from(
      { length: 64 * 64 * 4 },
      (_, at) => BLUE[at % 4],
    );
    gl.addImage('own', { width: 64, height: 64, data });
    gl.addLayer(
      {
        id: 'own',
        type: 'background',
        paint: { 'background-pattern': 'own' },
      },
      'roads',
    );
    const groups = [squareGroup('a'), squareGroup('b', GREEN)];
    const show = () =>
      render(
        <template>
          <JaneLayers @instance={{gl}} @layerGroups={{groups}} />
        </template>,
      );
    const colors = async () => [await pixelAt([0, 0]), await pixelAt(SEA)];

    await show();
    let restore = await loseContext(gl);
    findMap().state.group('b').setVisible(false);
    await restore();
    await settled();
    assert.deepEqual(await colors(), [RED, BLUE]);

    restore = await loseContext(gl);
    await show();
    assert.strictEqual(findMap().status, 'loading');
    await restore();
    await settled();
    assert.deepEqual(await colors(), [GREEN, BLUE]);
    assert.deepEqual(Object.keys(gl.getStyle().sources), ['places', 'a', 'b']);
    gl.remove();
    container.remove();
  });

  if (engine !== MAPLIBRE) return;

  test('a context that stays away is an error, and trying again makes a new map', async function (assert) {
    const { map, group, errors } = await renderMap(engine, {
      groups: [squareGroup('a'), squareGroup('b', BLUE)],
    });
    await loseContext(map.instance);
    group('b').setVisible(false);
    await waitFor('[role="alert"]', { timeout: 10_000 });
    await click('[role="alert"] button');

    assert.deepEqual(await pixelAt([0, 0]), RED);
    assert.deepEqual(
      errors.map(({ kind }) => kind),
      ['webgl'],
    );
  });
});
