import { render, settled, waitUntil } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import {
  drawnGroups,
  drawnLayers,
  pixelAt,
} from 'ember-jane-maps/test-support';
import fc from 'fast-check';
import { test } from 'qunit';
import { moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  fill,
  GREEN,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import { assertProperty } from '../../helpers/property';
import { scripted } from '../../helpers/scripted';
import { MapArgs, renderMap, startMap, TestMap } from '../../helpers/test-map';
import { setupWarnings } from '../../helpers/warnings';

const styleOrder = ({ map }) =>
  map.instance.getStyle().layers.map(({ id }) => id);

moduleOnEachEngine('draw order', function (engine, hooks) {
  setupWarnings(hooks);

  test('it is the declared order, under the labels, however groups load', async function (assert) {
    let finishLoading;
    const load = () => new Promise((resolve) => (finishLoading = resolve));
    const args = await renderMap(engine, {
      basemap: basemap(),
      defaultVisible: false,
      groups: [
        squareGroup('a', RED, { load }),
        squareGroup('b', GREEN),
        squareGroup('c', BLUE),
      ],
    });

    for (const id of ['c', 'a', 'b']) {
      args.group(id).setVisible(true);
      await waitUntil(() => finishLoading || drawnGroups().includes(id));
    }
    finishLoading(square());
    await settled();
    assert.deepEqual(styleOrder(args), [
      'land',
      'roads',
      'a-fill',
      'b-fill',
      'c-fill',
      'labels',
    ]);
    assert.deepEqual(await pixelAt([1, 1]), BLUE);
  });

  test('before goes under a layer of the basemap or of a group', async function (assert) {
    const entry = (id, before) => ({ layer: fill(id, RED), before });
    const args = await renderMap(engine, {
      basemap: basemap(),
      groups: [
        squareGroup('a'),
        squareGroup('b', RED, { before: 'roads' }),
        squareGroup('c', RED, {
          layers: [
            entry('c1', 'a-fill'),
            entry('c2', 'lost'),
            entry('c3', 'lost'),
          ],
        }),
      ],
    });
    args.group('a').setVisible(false);
    await settled();
    args.group('a').setVisible(true);
    await settled();

    assert.deepEqual(styleOrder(args), [
      'land',
      'b-fill',
      'roads',
      'c1',
      'a-fill',
      'c2',
      'c3',
      'labels',
    ]);
    assert.deepEqual(
      this.warnings.filter((warning) => warning.includes('.before')),
      [
        'c.layers[1].before: the map has no layer "lost"; using the default position',
      ],
    );
  });

  test('groups in a template follow the template', async function (assert) {
    const args = new MapArgs(engine, { groups: [squareGroup('listed')] });
    const [first, x, y, boxed, last] = ['first', 'x', 'y', 'boxed', 'last'].map(
      (id) => squareGroup(id),
    );
    const state = new (class {
      @tracked hasFirst = false;
      @tracked middle = [x, y];
    })();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          {{#if state.hasFirst}}<map.LayerGroup @config={{first}} />{{/if}}
          {{#each state.middle as |config|}}
            <p><map.LayerGroup @config={{config}} /></p>
          {{/each}}
          <map.Control><map.LayerGroup @config={{boxed}} /></map.Control>
          <map.LayerGroup @config={{last}} />
        </TestMap>
      </template>,
    );

    state.hasFirst = true;
    await settled();
    assert.deepEqual(drawnGroups(), [
      'listed',
      'first',
      'x',
      'y',
      'boxed',
      'last',
    ]);

    state.middle = [y, x];
    await settled();
    assert.deepEqual(drawnGroups(), [
      'listed',
      'first',
      'y',
      'x',
      'boxed',
      'last',
    ]);
  });

  test('groups toggled while the style or tiles load appear', async function (assert) {
    const style = await scripted({ hold: true });
    const tiles = await scripted({ hold: true });
    const slow = {
      id: 'slow',
      type: 'vector',
      // One tile, as a browser keeps only six requests open.
      maxzoom: 0,
      tiles: [`${tiles.url}/{z}/{x}/{y}`],
      layers: [fill('slow', RED, { 'source-layer': 'lots' })],
      visible: true,
    };
    const { args, settling } = startMap(engine, {
      basemap: style.url,
      defaultVisible: false,
      groups: [slow, squareGroup('early'), squareGroup('late')],
    });

    await style.requested();
    args.group('early').setVisible(true);
    await style.answer({ body: basemap() });
    await tiles.requested();
    args.group('late').setVisible(true);
    await waitUntil(() => drawnGroups().includes('late'));
    assert.deepEqual(drawnGroups(), ['slow', 'early', 'late']);

    await tiles.answer({ status: 204 });
    await settling;
  });

  test('after any series of changes the style is what the state says', async function (assert) {
    const ids = ['a', 'b', 'c', 'd', 'e'];
    const sources = ['s', 't'].map((id) => ({
      id,
      type: 'geojson',
      data: square(),
    }));
    const config = fc.record({
      source: fc.constantFrom('s', 't'),
      count: fc.integer({ min: 0, max: 3 }),
      color: fc.constantFrom(RED, BLUE),
      isLow: fc.boolean(),
      visible: fc.boolean(),
    });
    const scene = fc.tuple(
      fc.shuffledSubarray(ids),
      fc.array(config, { minLength: 5, maxLength: 5 }),
    );
    const args = await renderMap(engine, { basemap: basemap(), sources });

    await assertProperty(
      assert,
      [scene],
      async ([order, configs]) => {
        const groups = order.map((id) => {
          const { source, count, color, isLow, visible } =
            configs[ids.indexOf(id)];
          const layers = Array.from({ length: count }, (_, n) =>
            fill(id + n, color, { source }),
          );
          return { id, layers, visible, before: isLow ? 'roads' : undefined };
        });
        args.groups = groups;
        await settled();

        const shown = (before) =>
          groups
            .filter((g) => g.visible && g.before === before)
            .flatMap(({ layers }) => layers);
        const expected = [...shown('roads'), ...shown(undefined)];
        const style = args.map.instance.getStyle();
        const ours = style.layers.filter(({ id }) =>
          drawnLayers().includes(id),
        );
        const summary = (layers) =>
          JSON.stringify(
            layers.map(({ id, source, paint }) => [id, source, paint]),
          );
        const used = new Set([
          'places',
          ...expected.map(({ source }) => source),
        ]);
        return (
          summary(ours) === summary(expected) &&
          styleOrder(args).indexOf('roads') === shown('roads').length + 1 &&
          Object.keys(style.sources).length === used.size
        );
      },
      25,
    );
    assert.deepEqual(args.messages, []);
  });
});
