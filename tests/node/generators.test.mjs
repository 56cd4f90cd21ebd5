import assert from 'node:assert/strict';
import { test } from 'node:test';
import { latest, validateStyleMin } from '@maplibre/maplibre-gl-style-spec';
import { configIn, fakeApp } from './fake-app.mjs';

const LANGUAGES = [
  ['a plain app', {}, '', 'js'],
  [
    'isTypeScriptProject',
    { settings: { isTypeScriptProject: true } },
    '',
    'ts',
  ],
  ['a tsconfig', { files: { 'tsconfig.json': '{}' } }, '', 'ts'],
  [
    'ember-cli-typescript',
    { packages: { 'ember-cli-typescript': '*' } },
    '',
    'ts',
  ],
  ['--typescript', {}, ' --typescript', 'ts'],
  [
    '--no-typescript',
    { files: { 'tsconfig.json': '{}' } },
    ' --no-typescript',
    'js',
  ],
];

for (const [name, setup, flag, extension] of LANGUAGES) {
  test(`${name} gets .${extension} files, which destroy removes`, async (t) => {
    const app = fakeApp(t, setup);
    for (const kind of ['layer', 'source', 'layer-group']) {
      const file = `app/${kind}s/transit/bus-stops.${extension}`;
      await app.generate(`${kind} transit/busStops${flag}`);
      assert.equal(configIn(app.read(file)).id, 'transit-bus-stops');
      await app.destroy(`${kind} transit/busStops`);
      assert.ok(!app.has(file));
    }
  });
}

const TYPE_FLAGS = [
  ...Object.keys(latest.layer.type.values).map((type) => ['layer', type]),
  ...latest.source.map((name) => [
    'source',
    name.slice('source_'.length).replace('_', '-'),
  ]),
];

for (const [kind, type] of TYPE_FLAGS) {
  test(`a group with a ${type} ${kind} is a valid GL style`, async (t) => {
    const app = fakeApp(t);
    await app.generate(`layer-group a --${kind}-type=${type}`);
    const group = configIn(app.read('app/layer-groups/a.js'));
    const { id, ...source } = group.sources?.[0] ?? {};
    const layer = { ...group.layers[0].layer, ...(id && { source: id }) };
    const style = {
      version: 8,
      sources: id ? { [id]: source } : {},
      layers: [layer],
    };

    assert.equal({ layer, source }[kind].type, type);
    assert.deepEqual(validateStyleMin(style), []);
  });
}

test('a group whose source has no sample starts hidden', async (t) => {
  const app = fakeApp(t);
  await app.generate('layer-group lots --source-type=cartovector');
  const { visible, sources, layers } = configIn(
    app.read('app/layer-groups/lots.js'),
  );
  assert.equal(visible, false);
  assert.equal(
    layers[0].layer['source-layer'],
    sources[0]['source-layers'][0].id,
  );
});

test('a layer suits the source that it names, and a group imports both', async (t) => {
  const app = fakeApp(t);
  await app.generate('source city/roads --type=vector');
  await app.generate('layer city/roads --type=line --source=city/roads');
  await app.generate('layer-group a/b --source=city/roads --layers=city/roads');

  const layer = configIn(app.read('app/layers/city/roads.js'));
  assert.deepEqual(
    [layer.source, layer['source-layer']],
    ['city-roads', 'sample'],
  );
  const group = app.read('app/layer-groups/a/b.js');
  assert.match(group, /import cityRoads from '..\/..\/sources\/city\/roads'/);
  assert.match(
    group,
    /import layerCityRoads from '..\/..\/layers\/city\/roads'/,
  );
});

test("a group does not take one of the map's URL params as its id", async (t) => {
  const app = fakeApp(t);
  await app.generate('layer-group basemap');
  assert.equal(
    configIn(app.read('app/layer-groups/basemap.js')).id,
    'basemap-group',
  );
});

test("output follows the app's Prettier config", async (t) => {
  const app = fakeApp(t, {
    packages: { prettier: '*' },
    files: { '.prettierrc': '{ "semi": false }' },
  });
  await app.generate('layer-group parks');
  assert.match(
    app.read('app/layer-groups/parks.js'),
    /from "ember-jane-maps"\n/,
  );
  assert.match(app.read('app/layer-groups/index.js'), /from ".\/parks"\n/);
});

const MISTAKES = [
  ['layer', /name is missing/],
  ['layer ../a', /is not a name/],
  ['layer a --type=blob', /Unknown layer type "blob".*fill, line/],
  ['source a --type=constructor', /Unknown source type/],
  ['layer-group index', /list of all groups/],
  [
    'layer-group a --layer-type=fill --source-type=raster',
    /cannot draw a raster source/,
  ],
  ['layer-group a --layers=missing', /ember generate layer missing/],
];

for (const [line, message] of MISTAKES) {
  test(`"${line}" is refused`, async (t) => {
    const app = fakeApp(t);
    await assert.rejects(app.generate(line), message);
    assert.ok(!app.has('app'));
  });
}

test('two modules cannot share an id', async (t) => {
  const app = fakeApp(t);
  await app.generate('layer-group a/b');
  await assert.rejects(
    app.generate('layer-group a-b'),
    /a\/b.js already has the id/,
  );
  await assert.rejects(
    app.generate('layer-group a/b --typescript'),
    /already has the id/,
  );
  await app.generate('layer-group map');
  await assert.rejects(
    app.generate('layer-group map-group'),
    /already has the id "map-group"/,
  );
});

test('a layer finds a source by the name that made it', async (t) => {
  const app = fakeApp(t);
  await app.generate('source airPhotos --type=raster');
  await app.generate('layer photos --source=airPhotos');
  const { type, source } = configIn(app.read('app/layers/photos.js'));
  assert.deepEqual([type, source], ['raster', 'air-photos']);
});
