import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ENVIRONMENT, fakeApp } from './fake-app.mjs';

const CONFIG = 'config/environment.js';
const TOKEN = { accessToken: 'from-env' };

function settingsOf(app) {
  const module = {};
  const env = { MAPBOX_ACCESS_TOKEN: 'from-env' };
  new Function('module', 'process', app.read(CONFIG))(module, { env });
  return module.exports()['ember-jane-maps'];
}

// The app's packages, the flag, what is installed, and the settings written.
const CASES = [
  [{}, '', ['mapbox-gl@^1.13.3']],
  [{}, 'mapbox', ['mapbox-gl@^1.13.3']],
  [{}, 'mapbox-gl@1.13', ['mapbox-gl@^1.13.3']],
  [{}, 'mapbox-gl-3', ['mapbox-gl@^3.0.0'], TOKEN],
  [{}, 'mapbox-gl@3', ['mapbox-gl@^3.0.0'], TOKEN],
  [{}, 'maplibre-gl', ['maplibre-gl@^6.0.0']],
  [{}, 'MapLibre', ['maplibre-gl@^6.0.0']],
  [{ 'maplibre-gl': '^5.1.0' }, '', []],
  [{ 'maplibre-gl': '^5.1.0' }, 'maplibre', []],
  [{ 'mapbox-gl': '^1.13.0' }, '', []],
  [{ 'mapbox-gl': '^3.2.0' }, '', [], TOKEN],
  [{ 'mapbox-gl': '^3.2.0' }, 'mapbox-gl', [], TOKEN],
  [{ 'mapbox-gl': '^1.13.0' }, 'mapbox-gl-3', ['mapbox-gl@^3.0.0'], TOKEN],
  [
    { 'mapbox-gl': '^1.13.0' },
    'maplibre',
    ['maplibre-gl@^6.0.0'],
    { engine: 'maplibre-gl' },
  ],
];

for (const [packages, engine, installed, settings] of CASES) {
  test(`an app with ${JSON.stringify(packages)} and engine "${engine}"`, async (t) => {
    const app = fakeApp(t, { packages });
    await app.generate(`ember-jane-maps${engine && ` --engine=${engine}`}`);
    assert.deepEqual(app.installed, installed);
    assert.deepEqual(settingsOf(app), settings);
    assert.match(app.read('app/layer-groups/index.js'), /export default \[\];/);
  });
}

for (const engine of ['leaflet', 'mapbox-gl@9']) {
  test(`--engine=${engine} is refused, and changes nothing`, async (t) => {
    const app = fakeApp(t);
    await assert.rejects(
      app.generate(`ember-jane-maps --engine=${engine}`),
      /Unknown engine .*--engine=maplibre-gl/,
    );
    assert.deepEqual(app.installed, []);
    assert.ok(!app.has('app'));
  });
}

test('mapbox-gl 3 is refused beside ember-mapbox-gl', async (t) => {
  const app = fakeApp(t, { packages: { 'ember-mapbox-gl': '2.0.0' } });
  await assert.rejects(
    app.generate('ember-jane-maps --engine=mapbox-gl-3'),
    /needs mapbox-gl 1/,
  );
});

test('a second run changes the engine, and keeps the token of the app', async (t) => {
  const ours =
    "'ember-jane-maps': { engine: 'maplibre-gl', accessToken: 'mine' },";
  const app = fakeApp(t, {
    packages: { 'mapbox-gl': '^3.2.0', 'maplibre-gl': '^6.0.0' },
    files: { [CONFIG]: ENVIRONMENT.replace('environment,', ours) },
  });
  await app.generate('ember-jane-maps --engine=mapbox-gl');
  assert.deepEqual(settingsOf(app), {
    engine: 'mapbox-gl',
    accessToken: 'mine',
  });
});

test('a config of another shape is left alone, with a warning', async (t) => {
  const text = 'module.exports = () => ({});\n';
  const app = fakeApp(t, { files: { [CONFIG]: text } });
  await app.generate('ember-jane-maps --engine=mapbox-gl-3');
  assert.equal(app.read(CONFIG), text);
  assert.match(
    app.warnings.join(),
    /accessToken: process.env.MAPBOX_ACCESS_TOKEN/,
  );
});

test('a dry run installs and writes nothing', async (t) => {
  const app = fakeApp(t);
  await app.generate('ember-jane-maps --engine=mapbox-gl-3 --dry-run');
  assert.deepEqual(app.installed, []);
  assert.equal(app.read(CONFIG), ENVIRONMENT);
  assert.ok(!app.has('app'));
});

test('a new index lists the groups that the app already has', async (t) => {
  const files = {
    'app/layer-groups/parks.js': 'export default {};',
    'app/layer-groups/colours.js': 'export const red = 1;',
  };
  const app = fakeApp(t, { files });
  await app.generate('ember-jane-maps');
  assert.match(app.read('app/layer-groups/index.js'), /default \[parks\];/);
});
