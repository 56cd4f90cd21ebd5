import {
  click,
  find,
  findAll,
  render,
  settled,
  triggerEvent,
  waitFor,
  waitUntil,
} from '@ember/test-helpers';
import { exportGroup, LayerPanel } from 'ember-jane-maps';
import {
  clickAt,
  drawnFeatures,
  drawnGroups,
  hoverAt,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPLIBRE, moduleOnEachEngine } from '../../helpers/engines';
import { BLUE, collection, css, RED, square } from '../../helpers/fixtures';
import { scripted } from '../../helpers/scripted';
import { MapArgs, TestMap } from '../../helpers/test-map';

const CSV =
  'Name,Kind,Lat,Lon\nAsh,tree,10,10\nElm,tree,12,14\n=Rose,bush,11,12\nLost,bush,,';
const urlOf = (text) => URL.createObjectURL(new Blob([text]));
const names = () =>
  [...new Set(drawnFeatures().map(({ properties }) => properties.name))].sort();
const plain = (id) => ({
  id,
  type: 'geojson',
  data: square([0, 0]),
  layers: [{ id, type: 'fill' }],
});

async function renderPanel(engine, given = {}) {
  const args = new MapArgs(engine, given);
  await render(
    <template>
      <TestMap @given={{args}} as |map|>
        <LayerPanel @map={{map}} @files={{given.files}} />
      </TestMap>
    </template>,
  );
  return args;
}

/** Returns whether the page took the file. */
function drop(content, name) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([content], name));
  const event = new DragEvent('drop', {
    dataTransfer,
    bubbles: true,
    cancelable: true,
  });
  return !find('.jane-map canvas').dispatchEvent(event);
}

moduleOnEachEngine('files | drawing', function (engine) {
  test('each kind of geometry gets its own style', async function (assert) {
    await renderPanel(engine);
    const geometries = [
      square([0, 0]).geometry,
      {
        type: 'LineString',
        coordinates: [
          [-9, -9, 1],
          [9, -9, 2],
        ],
      },
      { type: 'MultiPoint', coordinates: [[9, 9]] },
    ];
    drop(JSON.stringify({ type: 'GeometryCollection', geometries }), 'a.json');
    await settled();
    assert.deepEqual(
      [...new Set(drawnFeatures().map(({ layer }) => layer.id))].sort(),
      ['linestring-line', 'point-circle', 'polygon-fill', 'polygon-line'].map(
        (id) => `file-1-${id}`,
      ),
    );
    assert.dom('.jane-legend').includesText('Points');
  });

  test('a heavy file is drawn whole', async function (assert) {
    const args = await renderPanel(engine);
    const rows = Array.from(
      { length: 30 },
      (_, n) => `p${n},${n},${n},${'x'.repeat(150_000)}`,
    );
    drop(
      `name,lat,lon,pad\n${rows.join('\n')}`.replace('\n', '\nfirst,1,2,x\n'),
      'a.csv',
    );
    await settled();
    await waitUntil(() => !args.group('file-1').isLoading, { timeout: 20_000 });
    await settled();
    assert.strictEqual(names().length, 31);
    assert.strictEqual(new Set(drawnFeatures().map(({ id }) => id)).size, 31);
    assert.deepEqual(args.messages, []);
  });
});

module('files | on a map', function (hooks) {
  setupRenderingTest(hooks);

  test('a source that names a file can be filtered, joined, coloured and zoomed to', async function (assert) {
    const args = await renderPanel(MAPLIBRE, {
      groups: [
        {
          id: 'plants',
          type: 'geojson',
          data: `data:text/csv,${encodeURIComponent(`${CSV}\nSource: plants`)}.csv`,
          filters: [{ type: 'multi-select', column: 'kind' }],
          join: {
            url: urlOf('name,age\nAsh,1\nElm,9'),
            key: 'name',
            featureKey: 'name',
            value: 'age',
          },
          colorBy: { thresholds: [5], palette: [css(RED), css(BLUE)] },
          layers: [{ id: 'plants', type: 'circle' }],
        },
      ],
    });
    await args.map.zoomToGroup('plants');
    await settled();
    assert.strictEqual(Math.round(args.map.state.camera.center[0]), 12);
    assert.deepEqual(names(), ['=Rose', 'Ash', 'Elm']);
    assert.deepEqual(await pixelAt([14, 12]), BLUE);
    assert.dom('[data-group=plants]').includesText('bush');
    assert.dom('[data-group=plants]').includesText('Skipped 1 row');

    args.group('plants').setFilter('kind', ['tree']);
    await settled();
    assert.deepEqual(names(), ['Ash', 'Elm']);
    assert.strictEqual(
      await (await exportGroup(args.map, 'plants', 'csv')).text(),
      'name,age,kind,longitude,latitude\r\nAsh,1,tree,10,10\r\nElm,9,tree,14,12\r\n',
    );
  });

  test('a source has its own limits, and fails alone', async function (assert) {
    const group = (id, fileOptions) => ({
      id,
      type: 'file',
      data: urlOf(CSV),
      fileOptions,
      colorBy: { column: 'kind', method: 'categories' },
      layers: [{ id, type: 'circle' }],
    });
    const args = await renderPanel(MAPLIBRE, {
      groups: [group('a'), group('b', { maxBytes: 9 })],
    });
    assert.deepEqual(drawnGroups(), ['a']);
    assert.dom('[data-group=a] .jane-legend').includesText('bush');
    assert.true(args.group('b').error.message.includes('limit of 9 bytes'));
  });

  test("a server can filter a file, and the URL's key stays out of its errors", async function (assert) {
    const server = await scripted({ status: 404 });
    const source = {
      type: 'csv',
      data: `${server.url}?key=secret`,
      filterWith: 'query',
    };
    const args = await renderPanel(MAPLIBRE, {
      groups: [{ ...plain('a'), ...source }],
    });
    args.group('a').setFilter('kind', ['tree']);
    await settled();
    const asked = new URL((await server.requests()).at(-1), location.origin);
    assert.strictEqual(asked.searchParams.get('kind'), '["tree"]');
    assert.strictEqual(
      args.group('a').error.message,
      `a: ${server.url} answered 404`,
    );
  });

  test("an export follows a layer's own filter", async function (assert) {
    const [kept, left] = [square([0, 0], { n: 1 }), square([9, 9], { n: 2 })];
    const layers = [{ id: 'a', type: 'fill', filter: ['==', 'n', 1] }];
    const args = await renderPanel(MAPLIBRE, {
      groups: [{ ...plain('a'), data: collection([kept, left]), layers }],
    });
    const blob = await exportGroup(args.map, 'a');
    assert.deepEqual(JSON.parse(await blob.text()), collection([kept]));
  });

  test('an export joins by the promoteId of a shared source', async function (assert) {
    const data = square([0, 0], { code: 'x' });
    const join = { data: [{ id: 'x', rate: 7 }], key: 'id', value: 'rate' };
    const layers = [{ id: 'a', type: 'fill', source: 'lots' }];
    const args = await renderPanel(MAPLIBRE, {
      sources: { lots: { type: 'geojson', data, promoteId: 'code' } },
      groups: [{ id: 'a', layers, join }],
    });
    const blob = await exportGroup(args.map, 'a');
    const [{ properties }] = JSON.parse(await blob.text()).features;
    assert.deepEqual(properties, { id: 'x', rate: 7, code: 'x' });
  });

  test('a picked file is an ordinary group until it is removed', async function (assert) {
    const args = await renderPanel(MAPLIBRE);
    await triggerEvent('input[type=file]', 'change', {
      files: [new File([CSV], 'plants.csv')],
    });
    assert.deepEqual(names(), ['=Rose', 'Ash', 'Elm']);
    assert.true(args.map.state.camera.zoom > 4);
    assert.dom('[data-group=file-1]').includesText('not part of the link');
    assert.dom('[data-group=file-1]').includesText('line 5 ("Lost")');
    assert.dom('[aria-label="Export plants.csv as CSV"]').exists();

    await hoverAt([14, 12]);
    assert.dom('.jane-tooltip').hasText('Elm kind: tree');
    await click(
      findAll('[data-group=file-1] label').find((label) =>
        label.textContent.includes('tree'),
      ),
    );
    assert.deepEqual(names(), ['=Rose']);

    await click('[aria-label="Remove plants.csv"]');
    assert.deepEqual(drawnGroups(), []);
    assert.dom('.jane-files__add').isFocused();
  });

  test('a KML description shows as its text, and never as markup', async function (assert) {
    await renderPanel(MAPLIBRE);
    drop(
      '<kml><Placemark><description><![CDATA[<b>Oak</b><img src="/a.png"> &lt;img src="/b.png"&gt;]]></description><Point><coordinates>1,2</coordinates></Point></Placemark></kml>',
      'a.kml',
    );
    await settled();
    await hoverAt([1, 2]);
    assert.dom('.jane-tooltip').includesText('Oak <img src="/b.png">');
    assert.dom('img').doesNotExist();
  });

  test('a local group is never saved', async function (assert) {
    const persist = crypto.randomUUID();
    const local = {
      ...plain('mine'),
      data: square([20, 0], {}),
      generateId: true,
      local: true,
      clickable: true,
    };
    const args = await renderPanel(MAPLIBRE, {
      persist,
      groups: [plain('a'), plain('b'), local],
    });
    const key = () =>
      Object.keys(localStorage).find((name) => name.includes(persist));
    drop(CSV, 'plants.csv');
    await settled();
    args.group('file-1').setOpacity(0.5);
    args.group('file-1').setFilter('kind', ['tree']);
    args.map.state.moveGroup('file-1', 0);
    args.map.state.moveGroup('a', 2);
    args.map.state.setCamera({ center: [20, 0], zoom: 2 });
    await settled();
    await clickAt([20, 0]);
    assert.strictEqual(args.map.state.selected.group, 'mine');
    const saved = () => localStorage.getItem(key());
    assert.true(saved().includes('"order":"b,a"'), saved());
    assert.false(/file|mine/.test(saved()), saved());

    await click('[aria-label="Remove plants.csv"]');
    assert.deepEqual(drawnGroups(), ['b', 'a', 'mine']);
    assert.false(/file|mine/.test(saved()), saved());
    localStorage.removeItem(key());
  });

  test('a bad file says why, and a long one can be cancelled', async function (assert) {
    await renderPanel(MAPLIBRE);
    drop('x,y\n987000,210000', 'plane.csv');
    await settled();
    await click('dialog button');
    assert
      .dom('.jane-files [role=alert]')
      .includesText('plane.csv: the coordinates are projected');

    drop(`lat,lon\n${'1,2\n'.repeat(2e6)}`, 'long.csv');
    await waitFor('.jane-files progress');
    await waitUntil(() => find('.jane-files progress').value > 0, {
      timeout: 20_000,
    });
    await click('.jane-files__cancel');
    assert.dom('.jane-files progress').doesNotExist();
    assert.deepEqual(drawnGroups(), []);
  });

  test('@files={{false}} leaves drops to the page', async function (assert) {
    await renderPanel(MAPLIBRE, { files: false, groups: [plain('a')] });
    assert.false(drop(CSV, 'plants.csv'));
    assert.dom('.jane-files, .jane-file-tools').doesNotExist();
  });
});
