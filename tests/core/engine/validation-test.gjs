import { settled } from '@ember/test-helpers';
import { Guard } from 'ember-jane-maps/core/engine/guard';
import { drawnLayers, pixelAt } from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { MAPBOX_3, moduleOnEachEngine } from '../../helpers/engines';
import { BLUE, fill, pngUrl, RED, squareGroup } from '../../helpers/fixtures';
import { renderMap } from '../../helpers/test-map';

const BAD_PAINT = { paint: { 'fill-color': 'reddish' } };
const GRADIENT = {
  id: 'gradient',
  type: 'line',
  paint: {
    'line-gradient': ['step', ['line-progress'], 'red', 0.5, 'blue'],
  },
};

async function setVisible(group, visible) {
  group.setVisible(visible);
  await settled();
}

moduleOnEachEngine('lean validation', function (engine) {
  test('trusts a layer again only while it and its source are the same', async function (assert) {
    const config = (extra, lineMetrics) =>
      squareGroup('a', RED, {
        lineMetrics,
        layers: [fill('fill', RED, extra), GRADIENT],
      });
    const args = await renderMap(engine, { groups: [config({}, true)] });
    const showAgain = async (...changes) => {
      await setVisible(args.group('a'), false);
      args.groups = [config(...changes)];
      await settled();
      await setVisible(args.group('a'), true);
      return [drawnLayers(), args.group('a').errors.length];
    };

    assert.deepEqual(await showAgain({}, true), [['fill', 'gradient'], 0]);
    assert.deepEqual(await pixelAt([0, 0]), RED);
    assert.deepEqual(await showAgain({}, false), [['fill'], 1]);
    assert.deepEqual(await showAgain(BAD_PAINT, true), [['gradient'], 1]);
    assert.deepEqual(await showAgain(BAD_PAINT, true), [['gradient'], 1]);
  });

  test("leaves the app the whole style, and the engine's own checks", async function (assert) {
    const layers = [fill('bad', RED, BAD_PAINT)];
    const { map, group } = await renderMap(engine, {
      groups: [
        squareGroup('a'),
        squareGroup('b', RED, { layers, visible: false }),
      ],
    });
    const gl = map.instance;
    const seen = [];
    gl.on('error', () => seen.push(gl.getStyle().layers.at(-1).id));

    await setVisible(group('b'), true);
    await setVisible(group('a'), false);
    await setVisible(group('a'), true);
    gl.addLayer(fill('theirs', RED, { source: 'a', ...BAD_PAINT }));
    assert.deepEqual(seen, ['a-fill', 'a-fill']);
    assert.notOk(gl.getLayer('theirs'));
  });

  test('falls back to public calls on an engine that hides its style', async function (assert) {
    const { map } = await renderMap(engine, { groups: [squareGroup('a')] });
    const gl = map.instance;
    const events = { on: gl.on.bind(gl), off: gl.off.bind(gl) };
    const guard = new Guard(events, () => assert.step('a later error'));
    const add = (extra) =>
      guard
        .attempt(
          'layers.b',
          () => gl.addLayer(fill('b', BLUE, { source: 'a', ...extra })),
          true,
        )
        .map(({ path }) => path);

    assert.deepEqual(add(BAD_PAINT), ['.paint.fill-color']);
    assert.deepEqual(add({}), []);
    await new Promise((resolve) => gl.once('idle', resolve));
    assert.deepEqual(await pixelAt([0, 0]), BLUE);
    assert.verifySteps([]);
    guard.destroy();
  });

  if (engine !== MAPBOX_3) return;

  test('passes a layer whose check reads another layer', async function (assert) {
    const photo = {
      id: 'photo',
      type: 'image',
      url: pngUrl(BLUE),
      coordinates: [
        [-1, 1],
        [1, 1],
        [1, -1],
        [-1, -1],
      ],
      layers: [
        { id: 'photo', type: 'raster', paint: { 'raster-mask': 'a-fill' } },
      ],
      visible: false,
    };
    const { group, messages } = await renderMap(engine, {
      groups: [squareGroup('a'), photo],
    });
    await setVisible(group('photo'), true);
    assert.deepEqual(messages, []);
    assert.deepEqual(drawnLayers(), ['a-fill', 'photo']);
  });
});
