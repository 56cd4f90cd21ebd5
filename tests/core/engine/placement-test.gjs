import { click, render, settled } from '@ember/test-helpers';
import { deckLayer, Draw, Route, validateSpec } from 'ember-jane-maps';
import {
  drawnFeatures,
  drawnLayers,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { press, tap } from '../../helpers/draw';
import { MAPBOX_1, MAPBOX_3, moduleOnEachEngine } from '../../helpers/engines';
import {
  BLUE,
  css,
  fill,
  GREEN,
  pngUrl,
  point,
  RED,
  square,
  squareGroup,
  WHITE,
} from '../../helpers/fixtures';
import { readPdf, smallPage } from '../../helpers/printed';
import { assertProperty } from '../../helpers/property';
import { MapArgs, renderMap, TestMap } from '../../helpers/test-map';
import { setupWarnings } from '../../helpers/warnings';

const BLACK = [0, 0, 0, 255];
const [TOWN, ROAD] = [
  [0, 0],
  [4, 4],
];
const styleOrder = ({ map }) =>
  map.instance.getStyle().layers.map(({ id }) => id);

const icon = (id, image, rest) => ({
  id,
  type: 'symbol',
  layout: { 'icon-image': image },
  ...rest,
});
const sources = {
  streets: { type: 'geojson', data: square(), attribution: '© Streets' },
  towns: { type: 'geojson', data: point(TOWN) },
};

/** As in real styles, a few labels come before the roads. Its town is a blue icon. */
const streets = () => ({
  version: 8,
  sources,
  layers: [
    { id: 'rivers', type: 'symbol', source: 'streets' },
    fill('roads', BLACK, { source: 'streets' }),
    icon('towns', 'town', { source: 'towns' }),
  ],
});

/** A green icon on the town. It also brings the image that the basemap's town needs. */
const pins = (rest) => ({
  id: 'pins',
  type: 'geojson',
  data: point(TOWN),
  icons: { pin: pngUrl(GREEN) },
  layers: [icon('pin', 'pin')],
  ...rest,
});
const townImage = {
  id: 'images',
  icons: { town: pngUrl(BLUE) },
  layers: [],
};

moduleOnEachEngine('placement', function (engine) {
  test('shapes go between roads and labels, and symbols win over labels', async function (assert) {
    const args = await renderMap(engine, {
      basemap: streets(),
      groups: [townImage, pins({ visible: false }), squareGroup('lots')],
    });
    assert.deepEqual(await pixelAt(ROAD), RED);
    assert.deepEqual(await pixelAt(TOWN), BLUE);

    args.group('pins').setVisible(true);
    await settled();
    assert.deepEqual(await pixelAt(TOWN), GREEN);

    args.basemap = { version: 8, sources: {}, layers: [] };
    await settled();
    assert.deepEqual(
      await pixelAt(TOWN),
      RED,
      'with no labels, the order of the groups holds',
    );
    assert.deepEqual(args.messages, []);
  });
});

module('placement', function (hooks) {
  setupRenderingTest(hooks);

  test('after any series of changes, each layer is at its level in the order of the groups', async function (assert) {
    const placement = fc.constantFrom(undefined, 'under-labels', 'top');
    const layer = fc.record({
      type: fc.constantFrom('fill', 'symbol'),
      placement,
    });
    const group = fc.record({
      placement,
      before: fc.constantFrom(undefined, undefined, 'roads'),
      layers: fc.array(layer, { maxLength: 2 }),
    });
    const scene = fc.tuple(
      fc.shuffledSubarray([0, 1, 2, 3]),
      fc.array(group, { minLength: 4, maxLength: 4 }),
    );
    const args = await renderMap(MAPBOX_1, { basemap: streets() });
    const data = square();

    await assertProperty(
      assert,
      [scene],
      async ([order, configs]) => {
        args.groups = order.map((n) => ({
          ...configs[n],
          id: `g${n}`,
          type: 'geojson',
          data,
          layers: configs[n].layers.map((l, i) => ({ ...l, id: `${n}-${i}` })),
        }));
        await settled();
        const at = (place) =>
          args.groups.flatMap((group) =>
            group.layers
              .filter(
                ({ type, placement = group.placement }) =>
                  (group.before ??
                    placement ??
                    (type === 'fill' ? 'under-labels' : type)) === place,
              )
              .map(({ id }) => id),
          );
        const expected = [
          ...['rivers', ...at('roads'), 'roads', ...at('under-labels')],
          ...['towns', ...at('symbol'), ...at('top')],
        ];
        return styleOrder(args).join() === expected.join();
      },
      30,
    );
  });

  test('a patch moves a group, and a wrong value is reported by its path', async function (assert) {
    const spec = {
      version: 1,
      id: 'placed',
      basemaps: [{ id: 'streets', style: streets() }],
      layerGroups: [squareGroup('a'), squareGroup('b')],
    };
    const args = await renderMap(MAPBOX_1, { spec });
    args.map.spec.layerGroups[0].placement = 'top';
    await settled();
    assert.deepEqual(styleOrder(args).slice(2), ['b-fill', 'towns', 'a-fill']);

    const layers = [{ layer: fill('c', RED), placement: 'under' }];
    const wrong = squareGroup('c', RED, { placement: 'above', layers });
    const { errors } = await validateSpec({ ...spec, layerGroups: [wrong] });
    assert.deepEqual(errors.map(({ path }) => path).sort(), [
      '/layerGroups/0/layers/0/placement',
      '/layerGroups/0/placement',
    ]);

    const group = args.map.state.addGroup(wrong);
    await settled();
    assert.strictEqual(
      group.error.message,
      'c.placement: expected one of under-labels, top',
    );
    assert.deepEqual(drawnLayers(), ['b-fill', 'c', 'a-fill']);
  });

  test('nothing covers a route, and not even a route covers a handle', async function (assert) {
    const args = new MapArgs(MAPBOX_1, { basemap: streets() });
    const waypoints = [
      [-4, 0],
      [4, 0],
    ];
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <Draw @map={{map}} @before="roads" />
          <Route
            @map={{map}}
            @waypoints={{waypoints}}
            @color="#0f0"
            @width={{12}}
          />
        </TestMap>
      </template>,
    );
    args.map.state.addGroup(squareGroup('cover', RED, { placement: 'top' }));
    await press('line');
    await tap([3, 0], [3, 20], [3, 20]);
    await click('.jane-draw li button');

    assert.deepEqual(await pixelAt([-3, 0]), GREEN);
    assert.deepEqual(await pixelAt([3, 0]), WHITE);
    assert.deepEqual(await pixelAt([3, 3]), RED, 'the line keeps its before');
  });
});

module('placement | a style like Mapbox Standard', function (hooks) {
  setupRenderingTest(hooks);
  setupWarnings(hooks);

  /** Its labels are a blue dot, as an import cannot use the images of our groups. */
  const night = (layers = []) => ({
    version: 8,
    sources: { own: { type: 'geojson', data: square([20, 0]) } },
    layers,
    imports: [
      {
        id: 'basemap',
        url: '',
        data: {
          version: 8,
          sources,
          lights: ['ambient', 'directional'].map((type) => ({
            id: type,
            type,
            properties: { intensity: 0.1 },
          })),
          layers: [
            { id: 'bottom', type: 'slot' },
            fill('roads', BLACK, { source: 'streets' }),
            { id: 'middle', type: 'slot' },
            { id: 'top', type: 'slot' },
            {
              id: 'towns',
              type: 'circle',
              source: 'towns',
              paint: {
                'circle-radius': 10,
                'circle-color': css(BLUE),
                'circle-emissive-strength': 1,
              },
            },
          ],
        },
      },
    ],
  });

  test('shapes keep their colours at night, between roads and labels', async function (assert) {
    const args = await renderMap(MAPBOX_3, {
      basemap: night(),
      groups: [pins({ visible: false }), squareGroup('lots')],
    });
    const lots = args.group('lots');
    assert.deepEqual(await pixelAt(ROAD), RED);
    assert.deepEqual(await pixelAt(TOWN), BLUE);

    args.group('pins').setVisible(true);
    lots.setPaint('lots-fill', 'fill-emissive-strength', 0);
    await settled();
    assert.deepEqual(await pixelAt(TOWN), GREEN);
    assert.true((await pixelAt(ROAD))[0] < 200, 'a layer may ask to be lit');
    lots.reset();
    await settled();
    assert.deepEqual(await pixelAt(ROAD), RED);

    args.groups = [squareGroup('lots', RED, { placement: 'top' })];
    await settled();
    assert.deepEqual(await pixelAt(TOWN), RED);

    const layers = [fill('lots-fill', RED, { slot: 'bottom' })];
    args.groups = [squareGroup('lots', RED, { layers })];
    await settled();
    assert.deepEqual(await pixelAt(ROAD), BLACK, 'its own slot wins');
    assert.deepEqual(args.messages, []);
  });

  test('groups reorder in their slot, and before joins the slot of its layer', async function (assert) {
    const theirs = fill('theirs', WHITE, { source: 'own', slot: 'bottom' });
    const [a, b] = [squareGroup('a', RED), squareGroup('b', GREEN)];
    const args = await renderMap(MAPBOX_3, {
      basemap: night([theirs]),
      groups: [pins({ visible: false }), a, b],
    });
    args.groups = [b, pins(), a];
    await settled();
    assert.deepEqual(await pixelAt(ROAD), RED);

    args.groups = [b, { ...a, before: 'theirs' }];
    await settled();
    assert.deepEqual(await pixelAt(ROAD), GREEN);
    assert.deepEqual(drawnLayers(), ['a-fill', 'b-fill']);

    args.groups = [
      { ...a, before: 'b-fill' },
      { ...b, placement: 'top' },
    ];
    await settled();
    assert.deepEqual(
      drawnFeatures({ at: TOWN }).map(({ layer }) => layer.id)[0],
      'b-fill',
    );
    args.group('b').setVisible(false);
    await settled();
    assert.deepEqual([await pixelAt(ROAD), await pixelAt(TOWN)], [RED, BLUE]);
    assert.deepEqual(
      this.warnings.filter((warning) => warning.includes('slot')),
      [],
    );
  });

  test('deck.gl draws under the labels too', async function (assert) {
    const { ScatterplotLayer } = await import('@deck.gl/layers');
    const dots = new ScatterplotLayer({
      id: 'dots',
      data: [TOWN],
      getPosition: (position) => position,
      getFillColor: RED,
      radiusMinPixels: 60,
    });
    await renderMap(MAPBOX_3, {
      basemap: night(),
      groups: [
        { id: 'deck', layers: [deckLayer({ id: 'd', layers: [dots] })] },
      ],
    });
    // deck.gl draws on frames of its own, and each look waits for one.
    for (let look = 0; look < 200; look++)
      if ((await pixelAt(ROAD))[0] === 255) break;
    assert.deepEqual(await pixelAt(ROAD), RED);
    assert.deepEqual(await pixelAt(TOWN), BLUE);
  });

  test('a print has the same order and colours, and credits the import', async function (assert) {
    const { map } = await renderMap(MAPBOX_3, {
      basemap: night(),
      groups: [squareGroup('lots')],
      options: { attributionControl: false },
    });
    const [{ text, picture }] = await readPdf(await smallPage().print(map));
    assert.strictEqual(text, '© Streets');
    assert.true(picture.find(RED).width > picture.find(BLUE).width);
  });
});
