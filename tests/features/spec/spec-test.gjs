import { render, settled } from '@ember/test-helpers';
import { validateSpec } from 'ember-jane-maps';
import { drawnLayers, pixelAt } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1, MAPLIBRE, moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  collection,
  css,
  fill,
  GREEN,
  RED,
  square,
  squareGroup,
  WHITE,
} from '../../helpers/fixtures';
import { setupRoutedApp } from '../../helpers/routed-app';
import { scripted } from '../../helpers/scripted';
import { dotGroup, shown } from '../../helpers/shown';
import { SPEC_V1 } from '../../helpers/spec-v1';
import { MapArgs, renderMap, startMap, TestMap } from '../../helpers/test-map';
import { setupWarnings } from '../../helpers/warnings';

const specOf = (layerGroups, rest) => ({
  version: 1,
  id: 'map',
  layerGroups,
  ...rest,
});
const add = (path, value) => ({ op: 'add', path, value });
const replace = (path, value) => ({ op: 'replace', path, value });
const remove = (path) => ({ op: 'remove', path });
const COLOR = '/layerGroups/a/layers/a-fill/paint/fill-color';
const [WEST, EAST] = [
  [-6, 0],
  [6, 0],
];

/** Red under 5, and else green. */
function joined(
  table = {
    data: [
      { lot: 'w', rate: 1 },
      { lot: 'e', rate: 9 },
    ],
  },
) {
  return squareGroup('lots', RED, {
    data: collection([square(WEST, { lot: 'w' }), square(EAST, { lot: 'e' })]),
    join: { key: 'lot', featureKey: 'lot', value: 'rate', ...table },
    colorBy: {
      thresholds: [5],
      palette: [css(RED), css(GREEN)],
      noDataColor: css(BLUE),
    },
  });
}

async function picture(group = 'dots') {
  const pixels = await Promise.all(
    [WEST, EAST, [0, 12]].map((at) => pixelAt(at)),
  );
  return { pixels, layers: drawnLayers(), dots: shown({ group }) };
}

moduleOnEachEngine('a spec', function (engine) {
  test('of version 1 opens whole', async function (assert) {
    const spec = JSON.parse(SPEC_V1);
    const { map, messages } = await renderMap(engine, { spec });

    assert.deepEqual(messages, []);
    assert.deepEqual(drawnLayers(), ['lots-fill', 'large']);
    assert.strictEqual(shown({ group: 'dots' }), 'a');
    assert.deepEqual(await pixelAt(WEST), GREEN);
    assert.deepEqual(await pixelAt([0, -8]), BLUE);
    assert.strictEqual(map.id, 'stored');
    assert.strictEqual(map.state.selected.id, 'b');
    assert.strictEqual(map.state.group('dots').opacity, 0.5);
    assert.strictEqual(map.instance.getZoom(), 2.5);
    assert.strictEqual(Math.round(map.instance.getBearing()), 10);
    assert.deepEqual(map.toSpec().metadata, spec.metadata);
    assert.dom('.jane-map').hasAria('label', 'A stored map');
  });

  test('updates the live map by difference, and keeps what a person did', async function (assert) {
    const data = await scripted({ body: square() });
    const groups = (color, opacity) => [
      squareGroup('a', color, { data: data.url, opacity }),
      squareGroup('b', BLUE),
    ];
    const args = await renderMap(engine, { spec: specOf(groups(RED, 0.9)) });
    const { instance } = args.map;
    args.group('b').setVisible(false);
    args.group('a').setOpacity(0.2);
    instance.jumpTo({ zoom: 3 });

    args.spec = specOf(groups(GREEN, 1));
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), GREEN);
    assert.strictEqual(instance.getZoom(), 3);

    args.spec = specOf(groups(GREEN, 1), {
      view: { zoom: 1 },
      basemaps: [{ id: 'w', style: basemap() }],
    });
    assert.strictEqual((await data.requests()).length, 1, 'the source stayed');
    await settled();
    assert.strictEqual(instance.getZoom(), 1);
    assert.deepEqual(await pixelAt([0, 12]), WHITE);
    assert.strictEqual(args.map.instance, instance);
    assert.deepEqual(args.messages, []);
  });

  test("keeps markup in an attribution out of the page, a TileJSON's too", async function (assert) {
    const attribution = (name) =>
      `<img src=x onerror="alert(1)"><a href="javascript:alert(1)">${name}</a> <a href="https://example.org/${name}">1 < 2</a>`;
    const tiles = await scripted({ status: 204 });
    const tileJson = await scripted({
      body: { tiles: [`${tiles.url}/{z}`], attribution: attribution('far') },
    });
    const far = {
      id: 'b',
      type: 'vector',
      url: tileJson.url,
      layers: [fill('b', RED, { 'source-layer': 'x' })],
    };
    await renderMap(engine, {
      spec: specOf([
        squareGroup('a', RED, { attribution: attribution('near') }),
        far,
      ]),
    });

    assert.dom('.jane-map img, .jane-map [href^=javascript]').doesNotExist();
    for (const name of ['near', 'far'])
      assert.dom(`[href="https://example.org/${name}"]`).hasText('1 < 2');
  });
});

module('a map as a spec', function (hooks) {
  setupRenderingTest(hooks);
  setupWarnings(hooks);

  test("mounts as the same map, a person's changes included", async function (assert) {
    const layers = [fill('one', RED), fill('two', GREEN)];
    const dots = dotGroup(
      'dots',
      [
        { kind: 'x', size: 1 },
        { kind: 'y', size: 1 },
        { kind: 'x', size: 9 },
      ],
      {
        filters: [{ type: 'multi-select', column: 'kind' }],
      },
    );
    const first = await renderMap(MAPLIBRE, {
      defaultVisible: false,
      basemaps: [WHITE, BLUE].map((color, n) => ({
        id: `b${n}`,
        style: basemap(color),
      })),
      groups: [
        joined(),
        dots,
        squareGroup('pick', RED, { layers, layerVisibilityType: 'singleton' }),
        squareGroup('parts', RED, {
          data: square([0, 12]),
          layers: [
            { layer: fill('under', RED) },
            { layer: fill('over', GREEN) },
          ],
        }),
        { id: 'lazy', load: async () => squareGroup('lazy') },
        squareGroup('hidden'),
      ],
    });
    const { state } = first.map;
    for (const id of ['lots', 'dots', 'parts', 'lazy'])
      state.group(id).setVisible(true);
    await settled();
    state.group('lots').join.setRow({ lot: 'w', rate: 7 });
    state.group('lots').setOpacity(0.5);
    state.group('dots').setFilter('kind', ['x']);
    state.group('dots').setFilter('size', { to: 5 });
    state.group('pick').choose('two');
    state.group('parts').setLayerVisible('over', false);
    state.group('parts').setPaint('under', 'fill-color', '#808000');
    state.moveGroup('lots', 9);
    state.setBasemap('b1');
    state.setCamera({ center: [1, 2], zoom: 2.2 });
    await settled();
    const [before, spec] = [
      await picture(),
      JSON.parse(JSON.stringify(first.map.toSpec())),
    ];
    assert.deepEqual(before.pixels[2], [128, 128, 0, 255]);
    assert.strictEqual(before.dots, 'a');
    assert.deepEqual(await validateSpec(spec), { valid: true, spec });

    const second = await renderMap(MAPLIBRE, { spec });
    assert.deepEqual(await picture(), before);
    assert.deepEqual(second.map.toSpec(), spec);
  });

  test('a bad part fails alone; a spec that cannot be used leaves the last one', async function (assert) {
    const args = await renderMap(MAPBOX_1, { spec: { version: 2 } });
    assert.dom('[role=alert]').includesText('spec.version expected 1');

    const hidden = squareGroup('b', RED, {
      visible: false,
      layers: [fill('b', RED, { source: 'lost' })],
    });
    args.spec = specOf([squareGroup('a'), hidden]);
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), RED);
    assert.deepEqual(
      args.errors.at(-1).cause.map(({ path }) => path),
      ['/layerGroups/1/layers/0/source'],
    );

    args.spec = specOf('none');
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), RED);
    assert.true(args.messages.at(-1).includes('layerGroups expected a list'));
  });

  test('may come after the map has loaded', async function (assert) {
    const args = await renderMap(MAPBOX_1);
    args.spec = specOf([squareGroup('a')], { view: { center: [3, 0] } });
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), RED);
    assert.strictEqual(args.map.instance.getCenter().lng, 3);
  });

  test('each patch is drawn, and its inverse undoes it', async function (assert) {
    assert.timeout(120_000);
    const a = squareGroup('a', RED, {
      data: square([0, 12]),
      layers: [{ layer: fill('a-fill', RED) }],
    });
    const dots = dotGroup('dots', [{ kind: 'x' }, { kind: 'y' }], {
      filters: [{ type: 'multi-select', column: 'kind' }],
    });
    const { map, messages } = await renderMap(MAPLIBRE, {
      spec: specOf([a, joined(), dots], { sources: [] }),
    });
    const [start, spec] = [await picture(), map.toSpec()];
    const rows = '/layerGroups/lots/join/data';
    const top = () => pixelAt([0, 12]);
    const lots = () => Promise.all([pixelAt(WEST), pixelAt(EAST)]);
    const cases = [
      [[replace(COLOR, css(BLUE))], top, BLUE],
      [[add('/layerGroups/a/layers/-', fill('more', GREEN))], top, GREEN],
      [
        [remove('/layerGroups/a/layers/a-fill')],
        drawnLayers,
        ['lots-fill', 'dots-dots'],
      ],
      [[remove('/layerGroups/lots')], drawnLayers, ['a-fill', 'dots-dots']],
      [
        [replace('/layerGroups/lots/visible', false)],
        drawnLayers,
        ['a-fill', 'dots-dots'],
      ],
      [
        [add('/layerGroups/0', squareGroup('z'))],
        drawnLayers,
        ['z-fill', ...start.layers],
      ],
      [
        [{ op: 'move', from: '/layerGroups/a', path: '/layerGroups/-' }],
        drawnLayers,
        ['lots-fill', 'dots-dots', 'a-fill'],
      ],
      [
        [
          add('/sources/-', { id: 's', type: 'geojson', data: square(EAST) }),
          add('/layerGroups/-', {
            id: 'z',
            layers: [fill('z', WHITE, { source: 's' })],
          }),
        ],
        lots,
        [RED, WHITE],
      ],
      [
        [add('/layerGroups/dots/filters/kind/default', ['y'])],
        () => shown({ group: 'dots' }),
        'b',
      ],
      [[replace(`${rows}/w/rate`, 8)], lots, [GREEN, GREEN]],
      [[replace(`${rows}/1`, { lot: 'e', rate: 0 })], lots, [RED, RED]],
      [[remove(`${rows}/w`)], lots, [BLUE, GREEN]],
      [[replace(rows, [{ lot: 'w', rate: 6 }])], lots, [GREEN, BLUE]],
      [[replace('/view/zoom', 1)], () => map.instance.getZoom(), 1],
      [
        [add('/view/bounds', [20, 0, 40, 10])],
        () => Math.round(map.instance.getCenter().lng),
        30,
      ],
      [
        [add('/basemaps', [{ id: 'w', style: basemap() }])],
        () => pixelAt([0, -12]),
        WHITE,
      ],
    ];
    for (const [patches, look, expected] of cases) {
      const name = JSON.stringify(patches).slice(0, 90);
      const inverse = map.applyPatch(patches);
      await settled();
      assert.deepEqual(await look(), expected, name);
      map.applyPatch(inverse);
      await settled();
      assert.deepEqual(await picture(), start, `undone: ${name}`);
      assert.deepEqual(map.toSpec(), spec, `undone: ${name}`);
    }
    assert.deepEqual(messages, []);
  });

  test('a patch to paint or to a row fetches nothing again', async function (assert) {
    const data = await scripted({ body: square([0, 12]) });
    const table = await scripted({
      body: [
        { lot: 'w', rate: 1 },
        { lot: 'e', rate: 9 },
      ],
    });
    const { map } = await renderMap(MAPBOX_1, {
      spec: specOf([
        squareGroup('a', RED, { data: data.url }),
        joined({ url: table.url }),
      ]),
    });
    const layer = map.instance.getLayer('a-fill');

    assert.deepEqual(map.applyPatch([replace(COLOR, css(BLUE))]), [
      replace(COLOR, css(RED)),
    ]);
    const toRow = [replace('/layerGroups/lots/join/data/w/rate', 8)];
    map.applyPatch(map.applyPatch(toRow));
    assert.strictEqual(map.spec.layerGroups[1].join.url, table.url);
    map.applyPatch(toRow);
    map.applyPatch([remove('/layerGroups/lots/join/data/e')]);
    await settled();
    assert.deepEqual(
      [await pixelAt([0, 12]), await pixelAt(WEST), await pixelAt(EAST)],
      [BLUE, GREEN, BLUE],
    );
    assert.strictEqual(map.instance.getLayer('a-fill'), layer);
    assert.strictEqual(
      [...(await data.requests()), ...(await table.requests())].length,
      2,
    );
  });

  test('a patch means what it says, whatever came before', async function (assert) {
    const rows = [{ lot: '' }, { lot: 'w', rate: 1 }, { lot: 'e', rate: 1 }];
    const line = { id: 'l', type: 'line', paint: { 'line-dasharray': [1, 2] } };
    const groups = [
      joined({ data: rows }),
      squareGroup('a', RED, { visible: false, layers: [line] }),
    ];
    const basemaps = [WHITE, BLUE].map((color, n) => ({
      id: `b${n}`,
      style: basemap(color),
    }));
    const args = await renderMap(MAPBOX_1, {
      spec: specOf(groups, { basemaps }),
    });
    const { map } = args;

    args.group('a').setPaint('l', 'line-dasharray', [3, 4]);
    map.applyPatch([replace('/layerGroups/lots/join/data/1/rate', 9)]);
    map.applyPatch([
      replace('/layerGroups/a/layers/l/paint/line-dasharray', [3, 5]),
      remove('/layerGroups/a/visible'),
      remove('/basemaps/b0'),
    ]);
    await settled();
    assert.deepEqual((await picture('lots')).pixels, [GREEN, RED, BLUE]);
    assert.deepEqual(
      map.instance.getPaintProperty('l', 'line-dasharray'),
      [3, 5],
    );
    assert.throws(
      () => map.applyPatch([add('/layerGroups/a/listed', false)]),
      /a\.listed: cannot change/,
    );

    args.spec = specOf(groups, { basemaps, title: 'New' });
    await settled();
    assert.deepEqual(
      drawnLayers(),
      ['lots-fill'],
      'a new spec takes the place of patches to configs',
    );
  });

  test("a patch that adds to a list leaves a person's state as state", async function (assert) {
    const filters = [{ type: 'multi-select', column: 'n', layers: null }];
    const group = dotGroup('dots', [{}, {}], { filters, attribution: null });
    Object.assign(group.layers[0], { filter: null, paint: null });
    const args = await renderMap(MAPBOX_1, { spec: specOf([group]), qps: {} });
    args.group('dots').setFilter('n', ['a']);
    assert.deepEqual(args.map.toSpec().layerGroups[0].filters[0].default, [
      'a',
    ]);

    args.map.applyPatch([
      add('/layerGroups/dots/filters/-', { type: 'range', column: 'size' }),
    ]);
    await settled();
    assert.deepEqual([shown(), args.qps], ['a', { 'dots-n': 'a' }]);
    args.group('dots').reset();
    await settled();
    assert.deepEqual([shown(), args.messages], ['ab', []]);
  });

  test('a patch neither loads a group again nor sets it against its own twin', async function (assert) {
    let loads = 0;
    const { id, ...content } = squareGroup('lazy');
    const lazy = { id, load: async () => (loads++, content) };
    const twice = squareGroup('a');
    const args = new MapArgs(MAPBOX_1, { groups: [lazy, twice] });
    await render(
      <template>
        <TestMap @given={{args}} as |map|><map.LayerGroup
            @config={{twice}}
          /></TestMap>
      </template>,
    );
    args.map.applyPatch([
      replace('/layerGroups/lazy/opacity', 0.5),
      replace(COLOR, css(BLUE)),
    ]);
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), BLUE);
    args.groups = [lazy, twice, squareGroup('b')];
    await settled();
    assert.deepEqual([loads, args.messages], [1, []]);
  });

  test("a spec's id names its saved state", async function (assert) {
    const key = 'ember-jane-maps:city';
    const args = await renderMap(MAPBOX_1, {
      spec: specOf([squareGroup('a')], { id: 'city' }),
      persist: true,
    });
    args.group('a').setVisible(false);
    await settled();
    assert.deepEqual(JSON.parse(localStorage.getItem(key)).params, {
      a: 'false',
    });
    localStorage.removeItem(key);
  });

  test('has its bounds before the engine has loaded', async function (assert) {
    const view = { bounds: [20, 0, 40, 10] };
    const { args, settling } = startMap(MAPBOX_1, {
      spec: specOf([], { view }),
    });
    let early;
    args.engine = () => {
      early ??= args.map.toSpec().view;
      return MAPBOX_1.load();
    };
    await settling;
    assert.deepEqual(early.bounds, view.bounds);
    assert.strictEqual(Math.round(args.map.spec.view.center[0]), 30);
    assert.false('bounds' in args.map.spec.view);
  });

  test('a batch applies whole or not at all', async function (assert) {
    const { map } = await renderMap(MAPBOX_1, {
      spec: specOf([joined(), squareGroup('a')]),
    });
    const spec = map.toSpec();
    const double = (n) => ({
      op: 'copy',
      from: '/metadata',
      path: `/metadata/${n}`,
    });
    const refusals = [
      [
        [remove('/layerGroups/zoning')],
        /patches\[2\].*unknown item "zoning" \(known: lots, a\)/,
      ],
      [
        [replace(COLOR, 'reddish')],
        /\/layerGroups\/1\/layers\/0\/paint\/fill-color color expected/,
      ],
      [[add('/layerGroups/-', squareGroup('a'))], /already the id/],
      [
        [replace('/layerGroups/lots/join/data', [{ other: 1 }])],
        /unknown column "lot"/,
      ],
      [[replace('/view/center', 'home')], /\/view\/center/],
      [[replace('', null)], /expected an object/],
      [
        [
          add('/metadata', {}),
          ...Array.from({ length: 60 }, (_, n) => double(n)),
        ],
        /longer than/,
      ],
    ];
    for (const [bad, message] of refusals) {
      const good = [
        replace('/layerGroups/lots/join/data/w/rate', 8),
        replace(COLOR, css(BLUE)),
      ];
      assert.throws(() => map.applyPatch([...good, ...bad]), message);
    }
    await settled();
    assert.deepEqual(map.toSpec(), spec);
    assert.deepEqual(await pixelAt([0, 0]), RED);
  });

  test('a map of config modules takes patches, and takes back one that the validator then refuses', async function (assert) {
    const args = await renderMap(MAPBOX_1, { groups: [squareGroup('a')] });
    assert.throws(
      () => args.map.applyPatch([add('/layerGroups/-', { id: 'b' })]),
      /b\.layers expected a list/,
    );
    args.map.applyPatch([
      add('/layerGroups/-', squareGroup('b')),
      replace(COLOR, 'reddish'),
    ]);
    args.map.applyPatch([add('/layerGroups/-', squareGroup('c', GREEN))]);
    await settled();
    assert.deepEqual(drawnLayers(), ['a-fill', 'c-fill']);
    assert.true(args.messages.at(-1).includes('color expected'));

    args.groups = [...args.groups];
    await settled();
    assert.deepEqual(
      await pixelAt([0, 0]),
      GREEN,
      'the same argument again undoes nothing',
    );
  });

  test('map.spec is live, batched and tracked', async function (assert) {
    const args = new MapArgs(MAPBOX_1, {
      spec: specOf([squareGroup('a')], { title: 'One' }),
    });
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <output>{{map.spec.title}}
            {{#each
              map.spec.layerGroups
              as |group|
            }}{{group.id}}={{group.visible}} {{/each}}</output>
        </TestMap>
      </template>,
    );
    const { spec } = args.map;
    assert.dom('output').hasText('One a=true');

    // Alone, the first of these would be refused.
    spec.layerGroups.push({
      id: 'b',
      layers: [fill('b', RED, { source: 's' })],
    });
    spec.sources = [{ id: 's', type: 'geojson', data: square() }];
    spec.layerGroups[1].layers[0].paint['fill-color'] = css(GREEN);
    spec.title = 'Two';
    args.group('a').setVisible(false);
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), GREEN);
    assert.dom('output').hasText('Two a=false b=true');

    spec.title = 'Three';
    spec.view.zoom = 'near';
    await settled();
    assert.dom('output').includesText('Two');
    assert.deepEqual(args.messages, ['patches: /view/zoom expected a number']);

    args.map.spec = specOf([squareGroup('c', BLUE)]);
    await settled();
    assert.deepEqual(drawnLayers(), ['c-fill']);
  });

  test('in development, config modules go through the validator', async function (assert) {
    const layers = [{ id: 'x', type: 'fill', paint: { 'fill-colour': 'red' } }];
    await renderMap(MAPBOX_1, {
      groups: [
        squareGroup('a', RED, { visble: false }),
        squareGroup('b', RED, { visible: false, layers }),
      ],
    });
    assert.deepEqual(this.warnings, [
      'a/visble: unknown key "visble". Did you mean "visible"?',
      'b/layers/0/paint/fill-colour: unknown property "fill-colour". Did you mean "fill-color"?',
    ]);
  });
});

module('a spec and the URL', function (hooks) {
  setupRoutedApp(hooks, { location: 'history' });

  test('a link wins over the spec, and a patch writes what a person could have', async function (assert) {
    const dots = dotGroup('dots', [{ kind: 'x' }], {
      filters: [{ type: 'multi-select', column: 'kind' }],
    });
    const spec = specOf([squareGroup('a'), squareGroup('b', BLUE), dots], {
      view: { zoom: 4 },
    });
    const args = new MapArgs(MAPBOX_1, { url: true, spec });
    await this.open('/atlas?b=false&map=1/0/0', [args]);
    assert.deepEqual(await pixelAt([0, -2]), RED);
    assert.strictEqual(args.map.instance.getZoom(), 1);

    args.map.applyPatch([
      replace(COLOR, css(GREEN)),
      replace('/layerGroups/a/opacity', 0.5),
      add('/layerGroups/0', squareGroup('z')),
      add('/layerGroups/dots/filters/kind/default', ['x']),
      replace('/view/zoom', 4),
    ]);
    await settled();
    assert.strictEqual(this.url(), '/atlas?a-opacity=0.5&b=false&dots-kind=x');
  });
});
