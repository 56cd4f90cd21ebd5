import { render, settled } from '@ember/test-helpers';
import { JaneLayers } from 'ember-jane-maps';
import { drawnFeatures, pixelAt } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1, MAPBOX_3, MAPLIBRE } from '../../helpers/engines';
import { basemap, fill, RED, squareGroup } from '../../helpers/fixtures';
import { scripted } from '../../helpers/scripted';
import { renderMap } from '../../helpers/test-map';

// Built with the demo's data, by tests/dummy/data/sets/state-tiles.mjs.
const ARCHIVE = `${location.origin}/data/states.pmtiles`;
const KANSAS = [-98, 38.5];
const options = { center: KANSAS, zoom: 4 };
const source = { type: 'vector', url: `pmtiles://${ARCHIVE}` };
const layer = fill('states', RED, { 'source-layer': 'states' });
const states = { id: 'states', ...source, layers: [layer] };
const style = {
  version: 8,
  sources: { base: source },
  layers: [{ ...layer, source: 'base' }],
};

const nameAt = (at) => drawnFeatures({ at })[0]?.properties.name;

module('pmtiles', function (hooks) {
  setupRenderingTest(hooks);
  const { fetch } = window;

  hooks.beforeEach(async function () {
    this.maplibre = await MAPLIBRE.load();
    this.maplibre.removeProtocol('pmtiles');
  });

  hooks.afterEach(function () {
    window.fetch = fetch;
    this.maplibre.removeProtocol('pmtiles');
  });

  test('MapLibre gets the protocol when a group needs it, and reads by ranges', async function (assert) {
    const statuses = new Set();
    window.fetch = async (...args) => {
      const response = await fetch(...args);
      if (response.url === ARCHIVE) statuses.add(response.status);
      return response;
    };
    const groups = [squareGroup('other'), { ...states, visible: false }];
    const args = await renderMap(MAPLIBRE, { groups, options });
    assert.false('pmtiles' in this.maplibre.config.REGISTERED_PROTOCOLS);

    args.group('states').setVisible(true);
    await settled();
    assert.strictEqual(nameAt(KANSAS), 'Kansas');
    assert.deepEqual([...statuses], [206]);
    assert.dom('.maplibregl-ctrl-attrib').includesText('Census');

    args.basemap = basemap();
    await settled();
    assert.deepEqual(await pixelAt(KANSAS), RED);
    assert.deepEqual(args.messages, []);
  });

  for (const form of ['an object', 'a URL']) {
    test(`MapLibre reads one in a basemap that is ${form}`, async function (assert) {
      const basemap =
        form === 'a URL' ? (await scripted({ body: style })).url : style;
      const args = await renderMap(MAPLIBRE, { basemap, options });
      assert.deepEqual(await pixelAt(KANSAS), RED);
      assert.deepEqual(args.messages, []);
    });
  }

  test('<JaneLayers> reads one when it is told the engine', async function (assert) {
    const { map } = await renderMap(MAPLIBRE, { options });
    const container = map.instance.getContainer().cloneNode();
    document.querySelector('#qunit-fixture').append(container);
    container.style.cssText = 'width: 200px; height: 200px';
    const gl = new this.maplibre.Map({
      container,
      style: basemap(),
      ...options,
    });
    await gl.once('load');
    const groups = [states];
    await render(
      <template>
        <JaneLayers
          @instance={{gl}}
          @engine={{MAPLIBRE.load}}
          @layerGroups={{groups}}
        />
      </template>,
    );
    assert.strictEqual(nameAt(KANSAS), 'Kansas');
    gl.remove();
  });

  test("an app's own protocol is kept", async function (assert) {
    this.maplibre.addProtocol('pmtiles', () =>
      Promise.reject(new Error('ours')),
    );
    const args = await renderMap(MAPLIBRE, { groups: [states], options });
    assert.deepEqual(args.messages, ['states: ours']);
  });

  test('an archive that failed can be retried', async function (assert) {
    window.fetch = async (url, init) =>
      url === ARCHIVE ? new Response('', { status: 503 }) : fetch(url, init);
    const args = await renderMap(MAPLIBRE, { groups: [states], options });
    assert.true(args.group('states').error.message.includes('503'));

    window.fetch = fetch;
    args.map.retry();
    await settled();
    assert.strictEqual(nameAt(KANSAS), 'Kansas');
  });

  test('mapbox-gl 1.13 says which engines can, for a group and for a basemap', async function (assert) {
    const args = await renderMap(MAPBOX_1, {
      groups: [states],
      basemap: style,
      options,
    });
    assert.strictEqual(args.messages.length, 2);
    for (const message of args.messages)
      assert.true(
        /cannot read pmtiles.*MapLibre.*Mapbox GL 3/.test(message),
        message,
      );
  });

  test('mapbox-gl 3 hands the archive to its own reader', async function (assert) {
    // Mapbox serves its reader from its own host. This one has the same interface.
    const { PMTiles } = await import('pmtiles');
    const { data } = await new PMTiles(ARCHIVE).getZxy(0, 0, 0);
    const reader = `export default class {
      async load({ request }) {
        if (request.url !== '${ARCHIVE}') throw new Error(request.url);
        return { tiles: [request.url + '/{z}/{x}/{y}'], maxzoom: 0 };
      }
      async loadTile() { return { data: new Uint8Array([${new Uint8Array(data)}]).buffer }; }
    }`;
    const url = URL.createObjectURL(
      new Blob([reader], { type: 'text/javascript' }),
    );
    (await MAPBOX_3.load()).addTileProvider('pmtiles', url);

    const args = await renderMap(MAPBOX_3, { groups: [states], options });
    assert.deepEqual(args.messages, []);
    assert.strictEqual(nameAt(KANSAS), 'Kansas');
  });
});
