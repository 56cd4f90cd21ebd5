import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ADDON, manifestOf } from './files.mjs';
import { ember, run } from './shell.mjs';

const ENGINE_RANGES = {
  'mapbox-gl': { 'mapbox-gl': '^1.13.' },
  'mapbox-gl-3': { 'mapbox-gl': '^3.' },
  'maplibre-gl': { 'maplibre-gl': '^6.' },
};

/** Runs the real `ember install`, which must keep the app's engine or add the one asked for. */
export function installAddon(app, options) {
  const before = enginesOf(app);
  const flags =
    options.engine === 'mapbox-gl' ? [] : [`--engine=${options.engine}`];
  const spec = specOf(options.source, path.dirname(app));
  ember(app, 'install', `ember-jane-maps@${spec}`, ...flags);

  const after = enginesOf(app);
  const wanted = Object.keys(before).length
    ? before
    : ENGINE_RANGES[options.engine];
  assert.deepEqual(Object.keys(after), Object.keys(wanted));
  for (const [name, range] of Object.entries(after))
    assert.ok(range.startsWith(wanted[name]), `${name} is ${range}`);
  assert.ok(
    fs.existsSync(path.join(app, `app/layer-groups/index.${options.language}`)),
  );
}

/** Packs the working tree, and returns the tarball's path. */
export function pack(directory) {
  run(ADDON, 'npm', 'pack', '--pack-destination', directory);
  const { name, version } = manifestOf(ADDON);
  return path.join(directory, `${name}-${version}.tgz`);
}

function specOf(source, directory) {
  if (source === 'git') {
    const commit = run(ADDON, 'git', 'rev-parse', 'HEAD').trim();
    return `git+${pathToFileURL(ADDON)}#${commit}`;
  }
  return `file:${source === 'tarball' ? pack(directory) : path.resolve(source)}`;
}

function enginesOf(app) {
  const all = Object.entries(manifestOf(app).devDependencies);
  return Object.fromEntries(
    all.filter(([name]) => ['mapbox-gl', 'maplibre-gl'].includes(name)),
  );
}
