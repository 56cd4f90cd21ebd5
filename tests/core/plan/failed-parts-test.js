import { settled, waitUntil } from '@ember/test-helpers';
import { pixelAt } from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { MAPBOX_3, moduleOnEachEngine } from '../../helpers/engines';
import { basemap, fill, RED, squareGroup, WHITE } from '../../helpers/fixtures';
import { setupSmallMaps } from '../../helpers/frame';
import { scripted } from '../../helpers/scripted';
import { renderMap } from '../../helpers/test-map';

/** A source of each kind at `url`, and a layer that draws it. */
function brokenParts(url) {
  const tiles = (name) => [`${url}/${name}/{z}/{x}/{y}`];
  const sources = {
    json: { type: 'geojson', data: `${url}/json` },
    tilejson: { type: 'vector', url: `${url}/tilejson` },
    vector: { type: 'vector', tiles: tiles('vector'), maxzoom: 0 },
    raster: { type: 'raster', tiles: tiles('raster'), maxzoom: 0 },
  };
  const layers = [
    fill('json', RED, { source: 'json' }),
    fill('tilejson', RED, { source: 'tilejson', 'source-layer': 'x' }),
    fill('vector', RED, { source: 'vector', 'source-layer': 'x' }),
    { id: 'raster', type: 'raster', source: 'raster' },
  ];
  return { sources, layers };
}

moduleOnEachEngine('a failed part leaves the map up', function (engine, hooks) {
  setupSmallMaps(hooks);

  async function assertUp(assert, { map, errors }) {
    assert.strictEqual(map.status, 'ready');
    assert.deepEqual([...new Set(errors.map(({ kind }) => kind))], ['data']);
    assert.deepEqual(
      [await pixelAt([0, 0]), await pixelAt([25, 10])],
      [RED, WHITE],
    );
  }

  test.each(
    "the basemap's sprite, glyphs, sources and tiles",
    {
      refused: { status: 401, statusText: 'Invalid access token' },
      nonsense: { base64: btoa('<!doctype html>') },
    },
    async function (assert, reply) {
      const server = await scripted(reply);
      const { url } = server;
      const { sources, layers } = brokenParts(url);
      const style = basemap();
      // Mapbox GL 3 throws, uncaught, when glyphs fail; it gets an empty set.
      const glyphs =
        engine === MAPBOX_3 ? await scripted({ base64: 'CgA=' }) : server;
      Object.assign(style, {
        sprite: `${url}/sprite`,
        glyphs: `${glyphs.url}/glyphs/{fontstack}/{range}`,
      });
      Object.assign(style.sources, sources);
      style.layers.at(-1).layout = { 'text-field': ' .', 'icon-image': 'x' };
      style.layers.at(-1).paint = { 'text-opacity': 0 };
      style.layers.push(...layers);

      await assertUp(
        assert,
        await renderMap(engine, { basemap: style, groups: [squareGroup('a')] }),
      );
      const asked = [
        ...(await server.requests()),
        ...(await glyphs.requests()),
      ].map((path) => path.split(/[/.@]/)[3]);
      assert.deepEqual(
        [...new Set(asked)].sort(),
        ['glyphs', 'sprite', ...Object.keys(sources)].sort(),
      );
    },
  );

  test("a group's sources and tiles, which fail that group alone", async function (assert) {
    const { sources, layers } = brokenParts(
      (await scripted({ status: 500 })).url,
    );
    const broken = layers.map((layer) => ({
      id: layer.id,
      sources: { [layer.id]: sources[layer.id] },
      layers: [layer],
    }));
    const args = await renderMap(engine, {
      basemap: basemap(),
      groups: [...broken, squareGroup('a')],
    });
    await assertUp(assert, args);
    assert.deepEqual(
      args.map.state.groups.filter(({ error }) => error).map(({ id }) => id),
      Object.keys(sources),
    );
  });

  test('a source that loads after its basemap has gone, or after the map has', async function (assert) {
    const tiles = [`${(await scripted({ status: 404 })).url}/{z}/{x}/{y}`];
    const args = await renderMap(engine, { groups: [squareGroup('a')] });
    const leavings = [
      () => (args.basemap = basemap()),
      () => (args.isShown = false),
    ];
    for (const leave of leavings) {
      const tilejson = await scripted({ hold: true });
      const gl = args.map.instance;
      gl.addSource('late', { type: 'vector', url: tilejson.url });
      gl.addLayer(fill('late', RED, { source: 'late', 'source-layer': 'x' }));
      await Promise.all([tilejson.requested(), pixelAt([0, 0])]);
      leave();
      await settled();
      await tilejson.answer({ body: { tiles } });
      await tilejson.requests();
    }
    assert.deepEqual(args.messages, []);
  });

  test('after a failed basemap the map still settles, and takes the next', async function (assert) {
    const args = await renderMap(engine, { groups: [squareGroup('a')] });
    args.basemap = (await scripted({ status: 500 })).url;
    await settled();
    args.map.state.setCamera({ zoom: 3 });
    await settled();
    assert.strictEqual(args.map.error.kind, 'style');

    args.basemap = basemap();
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), RED);
  });

  if (engine !== MAPBOX_3) return;

  test('a sprite that fails while an import is awaited', async function (assert) {
    const sprite = await scripted({ status: 500 });
    const more = await scripted({ hold: true });
    const imports = [{ id: 'more', url: more.url }];
    const args = await renderMap(engine, { groups: [squareGroup('a')] });
    args.basemap = { ...basemap(), sprite: sprite.url, imports };
    await waitUntil(() => args.errors.length > 0, { timeout: 20_000 });
    await more.answer({ body: { version: 8, sources: {}, layers: [] } });
    await settled();
    await assertUp(assert, args);
  });

  test('but a failed import is a failed basemap', async function (assert) {
    const { url } = await scripted({ status: 500 });
    const { map } = await renderMap(engine, {
      basemap: { ...basemap(), imports: [{ id: 'more', url }] },
      groups: [squareGroup('a')],
    });
    assert.strictEqual(
      map.error.message,
      '@basemap: one of its imports failed',
    );
  });
});
