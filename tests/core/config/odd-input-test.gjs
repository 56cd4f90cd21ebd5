import { click, render, settled } from '@ember/test-helpers';
import {
  extractLayerStopsFor,
  LayerPanel,
  queryParamsFor,
  validateSpec,
} from 'ember-jane-maps';
import { BUILT_INS } from 'ember-jane-maps/assembly/built-ins';
import { ownSourceOf } from 'ember-jane-maps/core/config/own-source';
import { lazyComponent } from 'ember-jane-maps/core/ember/lazy-component';
import { pixelAt } from 'ember-jane-maps/test-support';
import { DEFINITIONS } from 'ember-jane-maps/features/spec/validate/generated';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1, moduleOnEachEngine } from '../../helpers/engines';
import {
  BLUE,
  CLEAR,
  collection,
  fill,
  pngUrl,
  point,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import { MapArgs, renderMap, TestMap } from '../../helpers/test-map';
import { setupWarnings } from '../../helpers/warnings';

const NAMES = ['constructor', 'toString', '__proto__'];
const placeOf = (index) => [index * 12 - 12, 0];
const pixels = async () => {
  const found = [];
  for (const index of NAMES.keys()) found.push(await pixelAt(placeOf(index)));
  return found;
};

async function renderWithPanel(engine, given) {
  const args = new MapArgs(engine, given);
  await render(
    <template>
      <TestMap @given={{args}} as |map|><LayerPanel @map={{map}} /></TestMap>
    </template>,
  );
  return args;
}

moduleOnEachEngine('a name that every object has', function (engine, hooks) {
  setupWarnings(hooks);

  test('serves for a group, a source, a layer and a provider', async function (assert) {
    const resolve = ({ source }) => ({ type: 'geojson', data: source.shape });
    const groups = NAMES.map((id, index) => ({
      id,
      type: id,
      shape: square(placeOf(index)),
      layers: [
        fill(id, RED, { displayName: id, before: 'valueOf', clickable: true }),
        fill('other', BLUE, { layout: { visibility: 'none' } }),
      ],
    }));
    const args = await renderWithPanel(engine, {
      providers: Object.fromEntries(NAMES.map((name) => [name, { resolve }])),
      groups,
    });
    assert.deepEqual(await pixels(), [RED, RED, RED]);

    for (const id of NAMES) args.group(id).setLayerVisible('other', false);
    await settled();
    assert.deepEqual(
      args.map.state.groups.map(({ sublayers }) => sublayers[0].visible),
      [true, true, true],
    );
    for (const id of NAMES) args.group(id).setLayerVisible(id, false);
    await settled();
    assert.deepEqual(await pixels(), [CLEAR, CLEAR, CLEAR]);
    assert.deepEqual(args.messages, []);
  });

  test('serves for an icon, and for the column of a filter', async function (assert) {
    const images = [
      'constructor',
      '{icon}',
      ['step', ['zoom'], ['get', 'icon'], 20, 'x'],
    ];
    const features = NAMES.map((icon, index) =>
      point(placeOf(index), { icon, ...(index > 0 && { valueOf: index }) }),
    );
    const group = {
      id: 'pins',
      type: 'geojson',
      data: collection(features),
      icons: NAMES.map((id) => ({ id, url: pngUrl(RED) })),
      filters: [{ type: 'multi-select', column: 'valueOf' }],
      layers: images.map((image, index) => ({
        id: `pins-${index}`,
        type: 'symbol',
        filter: ['==', ['get', 'icon'], NAMES[index]],
        layout: { 'icon-image': image },
      })),
    };
    const args = await renderWithPanel(engine, { groups: [group] });
    assert.deepEqual(await pixels(), [RED, RED, RED]);

    args.group('pins').setFilter('valueOf', [null, 2]);
    await settled();
    assert.deepEqual(await pixels(), [RED, CLEAR, RED]);
    assert.deepEqual(args.messages, []);
  });

  test('is unknown where nothing has it', async function (assert) {
    const layers = NAMES.map((source) => fill(source, RED, { source }));
    const { group } = await renderMap(engine, {
      groups: [{ id: 'a', layers }],
    });
    assert.deepEqual(
      group('a').errors.map(({ reason }) => reason.split(' in ')[0]),
      NAMES.map((name) => `no source "${name}"`),
    );
  });
});

module('odd input', function (hooks) {
  setupRenderingTest(hooks);
  setupWarnings(hooks);

  test('names that every object has are kept in saved state and in a spec', async function (assert) {
    const persist = crypto.randomUUID();
    const groups = NAMES.map((id, index) => ({
      id,
      type: 'geojson',
      data: collection([
        square(placeOf(index), { n: 1 }),
        square([0, 12], { n: 2 }),
      ]),
      filters: [
        {
          type: 'multi-select',
          column: 'n',
          queryParam: ['valueOf', 'hasOwnProperty', 'isPrototypeOf'][index],
        },
      ],
      layers: [fill(id, RED, { displayName: id })],
    }));
    const first = await renderMap(MAPBOX_1, { groups, persist });
    for (const id of NAMES) first.group(id).setFilter('n', [1]);
    first.group('__proto__').setVisible(false);
    first.group('toString').setLayerVisible('toString', false);
    await settled();
    const spec = first.map.toSpec();

    for (const given of [{ groups, persist }, { spec }]) {
      const { messages, group } = await renderMap(MAPBOX_1, given);
      assert.deepEqual(
        [await pixels(), await pixelAt([0, 10]), messages],
        [[RED, CLEAR, CLEAR], CLEAR, []],
      );
      assert.false(group('__proto__').visible);
    }
    for (const key of Object.keys(localStorage))
      if (key.includes(persist)) localStorage.removeItem(key);
  });

  test('a query param takes over no member that every controller has', function (assert) {
    const declared = queryParamsFor(NAMES.map((id) => ({ id })));
    assert.deepEqual(
      declared.flatMap(Object.keys).filter((property) => property in {}),
      [],
    );
  });

  test('a provider gets its keys from a group that is its own source, whatever it is called', async function (assert) {
    const seen = [];
    const provider = {
      resolve: ({ source }) => (
        seen.push(source),
        { type: 'geojson', data: square() }
      ),
    };
    const providers = { warehouse: provider, cartography: provider };
    const sources = [
      { type: 'warehouse', table: 'lots', tile: 1 },
      { type: 'cartography', table: 'maps' },
      { type: 'vector', filterWith: 'warehouse', table: 'roads' },
    ];
    const groups = sources.map((source, at) => ({
      ...source,
      id: `g${at}`,
      title: 'Lots',
      clickable: true,
      layers: [fill(`f${at}`, RED)],
    }));
    const { messages } = await renderMap(MAPBOX_1, { providers, groups });
    assert.deepEqual([seen, messages], [sources, []]);

    const { errors = [] } = await validateSpec(
      { version: 1, id: 'map', layerGroups: groups.slice(0, 2) },
      { providers: Object.keys(providers) },
    );
    assert.deepEqual(errors, []);
  });

  test("a provider gets none of a group's own keys", function (assert) {
    const keys = Object.keys(DEFINITIONS.SpecGroup.properties);
    const keysFor = (type) =>
      Object.keys(
        ownSourceOf(
          {
            ...Object.fromEntries(keys.map((key) => [key, 1])),
            type,
          },
          BUILT_INS,
        ),
      );
    assert.true(keys.includes('title'));
    assert.deepEqual(keysFor('warehouse'), keysFor('vector'));
  });

  test('a locale is mended or dropped, and an unset word keeps its default', async function (assert) {
    const args = await renderWithPanel(MAPBOX_1, {
      groups: [
        squareGroup('a', RED, {
          data: square([0, 0], { n: 1234.5 }),
          filters: [
            { type: 'range', column: 'n', min: 0, max: 1234.5, step: 0.5 },
          ],
        }),
      ],
    });
    const wordsFor = async (strings) => {
      args.strings = strings;
      await settled();
      const { locale, retry, range } = args.map.strings;
      return [locale, retry, range];
    };
    const defaults = await wordsFor(null);
    assert.deepEqual(
      await wordsFor({ retry: null, range: undefined, rangeEnd: undefined }),
      defaults,
    );
    for (const locale of ['de_DE', 'de_DE.UTF-8', ['de-de', 'en']])
      assert.strictEqual((await wordsFor({ locale }))[0], 'de-DE');
    for (const locale of ['', null, 'not a tag', 7])
      assert.deepEqual(await wordsFor({ locale }), defaults);
    assert.strictEqual(
      this.warnings.filter((text) => text.startsWith('strings.locale')).length,
      2,
    );
  });

  test('a component that failed to load is tried again by a button, and by its next use', async function (assert) {
    let failures = 2;
    const load = async () => {
      if (failures-- > 0) throw new Error('offline');
      return { default: 'loaded' };
    };
    const args = await renderMap(MAPBOX_1, { groups: [] });
    const cell = lazyComponent(args.map, load);
    await Promise.resolve().then(settled);
    assert
      .dom('.jane-notices p')
      .hasText('Part of the map could not be loaded.');

    await click('.jane-notices button');
    assert.deepEqual(
      args.messages,
      Array(2).fill('cannot load a component: offline'),
    );

    lazyComponent(args.map, load);
    await Promise.resolve().then(settled);
    assert.strictEqual(cell.value, 'loaded');
    assert.dom('.jane-notices').doesNotExist();
  });

  test("a layer's stops are read without its source", function (assert) {
    const paint = {
      'fill-color': ['match', ['get', 'zone'], 'C', 'red', 'grey'],
    };
    const config = {
      layers: [{ layer: { id: 'zones', type: 'fill', paint } }],
    };
    assert.deepEqual(extractLayerStopsFor('zones', config), [['C', 'red']]);
    assert.throws(
      () => extractLayerStopsFor('zone', config),
      /unknown layer "zone" \(known: zones\)/,
    );
  });
});
