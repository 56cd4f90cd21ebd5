import { clearRender, render, settled } from '@ember/test-helpers';
import { deckLayer } from 'ember-jane-maps';
import { clickAt, hoverAt, pixelAt } from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { MAPBOX_1, moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  CLEAR,
  GREEN,
  RED,
  squareGroup,
  WHITE,
} from '../../helpers/fixtures';
import { MapArgs, renderMap, TestMap } from '../../helpers/test-map';

const ORIGIN = [0, 0];
const BESIDE = [8, 0];

/** Floods the map with blue. Its field is private, so it works only with its own `this`. */
class Wash {
  id = 'wash';
  type = 'custom';
  log = [];
  #opacity = 1;

  onAdd = () => this.log.push('add');
  onRemove = () => this.log.push('remove');

  setOpacity(opacity) {
    this.#opacity = opacity;
  }

  featureAt(point, map) {
    if (map.unproject(point).lng > -1)
      return { id: 1, properties: { name: 'East' } };
  }

  render(gl) {
    gl.clearColor(0, 0, this.#opacity, this.#opacity);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }
}

async function change(act) {
  act();
  await settled();
}

moduleOnEachEngine('custom layers', function (engine) {
  test('opacity, zoom range, tooltip, selection and teardown', async function (assert) {
    const layer = Object.assign(new Wash(), { maxzoom: 3 });
    const entry = {
      layer,
      tooltipTemplate: '{{name}}',
      clickable: true,
      highlightable: true,
    };
    const over = squareGroup('over', RED, { tooltipTemplate: 'Square' });
    const args = await renderMap(engine, {
      groups: [{ id: 'wash', layers: [entry] }, over],
    });

    await hoverAt(ORIGIN);
    assert.dom('.jane-tooltip').hasText('Square');
    await hoverAt([-8, 0]);
    assert.dom('.jane-tooltip').doesNotExist();
    await clickAt(BESIDE);
    assert.dom('.jane-tooltip').hasText('East');
    assert.strictEqual(args.map.state.selected.properties.name, 'East');

    await change(() => args.group('wash').setOpacity(0.2));
    assert.deepEqual(await pixelAt(BESIDE), [0, 0, 255, 51]);

    await change(() => args.map.instance.jumpTo({ zoom: 3 }));
    await hoverAt(BESIDE);
    assert.deepEqual(await pixelAt(BESIDE), CLEAR);
    assert.dom('.jane-tooltip').doesNotExist();
    assert.strictEqual(args.group('wash').zoomStatus, 'zoom-out');

    await change(() => (args.basemap = basemap()));
    await clearRender();
    assert.true(
      /^(add remove ?){2,}$/.test(layer.log.join(' ')),
      `${layer.log}`,
    );
    assert.deepEqual(args.messages, []);
  });

  async function dots(color = RED) {
    const { ScatterplotLayer } = await import('@deck.gl/layers');
    return new ScatterplotLayer({
      id: 'dots',
      data: [{ name: 'Null Island' }],
      getPosition: () => ORIGIN,
      getFillColor: color,
      radiusMinPixels: 70,
      pickable: true,
    });
  }

  /** With deck.gl's own canvas on top, where it has one. */
  async function colorAt(lngLat, { map }) {
    const gl = map.instance;
    const under = await pixelAt(lngLat, { map });
    const [, canvas] = gl.getContainer().querySelectorAll('canvas');
    if (!canvas) return under;
    const context = document.createElement('canvas').getContext('2d');
    context.putImageData(new ImageData(new Uint8ClampedArray(under), 1), 0, 0);
    const { x, y } = gl.project(lngLat);
    const ratio = canvas.width / canvas.clientWidth;
    context.drawImage(
      canvas,
      Math.floor(x * ratio),
      Math.floor(y * ratio),
      1,
      1,
      0,
      0,
      1,
      1,
    );
    return [...context.getImageData(0, 0, 1, 1).data];
  }

  /** deck.gl draws on frames of its own, which `settled` does not know of. */
  async function assertColor(assert, args, lngLat, wanted, message) {
    const isNear = (seen) =>
      seen.every((value, index) => Math.abs(value - wanted[index]) < 3);
    let seen;
    for (let frame = 0; frame < 120; frame++)
      if (isNear((seen = await colorAt(lngLat, args)))) break;
    assert.true(isNear(seen), `${message}: ${seen}`);
  }

  test('deck.gl: order, tooltip, opacity, zoom range, basemap switch and toggle', async function (assert) {
    const layer = deckLayer({
      id: 'deck',
      layers: dots,
      maxzoom: 3,
      tooltipTemplate: '{{name}}',
    });
    const groups = [
      { id: 'deck', layers: [layer] },
      squareGroup('over', GREEN),
    ];
    const args = await renderMap(engine, { groups, basemap: basemap() });
    const sees = (color, message) =>
      assertColor(assert, args, BESIDE, color, message);
    await sees(RED, 'drawn');
    await assertColor(
      assert,
      args,
      ORIGIN,
      engine === MAPBOX_1 ? RED : GREEN,
      'order',
    );

    await hoverAt(BESIDE);
    assert.dom('.jane-tooltip').hasText('Null Island');

    await change(() => args.group('deck').setOpacity(0.5));
    // deck.gl applies a gamma of 2.2 to opacity.
    await sees([255, 69, 69, 255], 'faded');
    await change(() => args.group('deck').setOpacity(1));

    await change(() => args.map.instance.jumpTo({ zoom: 3, center: BESIDE }));
    await assertColor(assert, args, [5.5, 0], WHITE, 'out of range');
    await change(() => args.map.instance.jumpTo({ zoom: 2, center: ORIGIN }));
    await sees(RED, 'in range');

    await change(() => (args.basemap = basemap(BLUE)));
    await sees(RED, 'on a new basemap');
    await change(() => args.group('deck').setVisible(false));
    await sees(BLUE, 'hidden');
    assert.dom('canvas').exists({ count: 1 });
    await change(() => args.group('deck').setVisible(true));
    await sees(RED, 'shown again');
    assert.deepEqual(args.messages, []);
  });

  test('deck.gl: one config on two maps, and two groups in their order', async function (assert) {
    const groups = [
      {
        id: 'red',
        layers: [deckLayer({ id: 'deck', layers: await dots(RED) })],
        visible: false,
      },
      {
        id: 'blue',
        layers: [deckLayer({ id: 'deck', layers: [await dots(BLUE)] })],
      },
    ];
    const [left, right] = ['left', 'right'].map(
      (id) => new MapArgs(engine, { id, groups }),
    );
    await render(
      <template>
        <TestMap @given={{left}} /><TestMap @given={{right}} />
      </template>,
    );
    await change(() => left.group('red').setVisible(true));
    await assertColor(assert, left, ORIGIN, BLUE, 'the later group is on top');
    await change(() => left.group('blue').setVisible(false));
    await assertColor(assert, left, ORIGIN, RED, 'left');
    await assertColor(assert, right, ORIGIN, BLUE, 'right');
    assert.deepEqual([...left.messages, ...right.messages], []);
  });

  if (engine !== MAPBOX_1) return;

  test('deck.gl: wrong layers fail their group, which can be retried', async function (assert) {
    let layers = () => [{ id: 'plain' }];
    const groups = [
      {
        id: 'deck',
        layers: [deckLayer({ id: 'deck', layers: () => layers() })],
      },
    ];
    const args = await renderMap(engine, { groups });
    assert.true(
      args.messages[0].startsWith(
        'deck.layers[0]: `layers` must give deck.gl layers',
      ),
    );

    layers = dots;
    await change(args.map.retry);
    await assertColor(assert, args, ORIGIN, RED, 'retried');
    assert.strictEqual(args.group('deck').error, undefined);
  });
});
