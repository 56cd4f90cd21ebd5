import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ember, run } from './shell.mjs';

const ADDON = path.resolve(import.meta.dirname, '../..');
const ENGINE_RANGES = {
  'mapbox-gl': ['mapbox-gl', /^\^1\.13\./],
  'mapbox-gl-3': ['mapbox-gl', /^\^3\./],
  'maplibre-gl': ['maplibre-gl', /^\^6\./],
};

/** Makes a new app in `app`, and runs the real `ember install` in it. */
export function createApp(app, options) {
  const directory = path.dirname(app);
  run(
    directory,
    path.join(ADDON, 'node_modules/.bin/ember'),
    ...[
      'new',
      path.basename(app),
      '--skip-git',
      '--skip-install',
      '--no-lint-fix',
    ],
    ...['--no-ember-data', '--no-welcome'],
    ...(options.language === 'ts' ? ['--typescript'] : []),
    ...(options.build === 'classic'
      ? ['--blueprint', '@ember-tooling/classic-build-app-blueprint']
      : []),
  );
  addPackages(app, options);
  run(app, 'npm', 'install');
  // Whatever fails the format check from here on is ours.
  run(app, 'npm', 'run', 'format');

  const flags =
    options.engine === 'mapbox-gl' ? [] : [`--engine=${options.engine}`];
  ember(
    app,
    'install',
    `ember-jane-maps@${specOf(options.source, directory)}`,
    ...flags,
  );

  const [name, range] = ENGINE_RANGES[options.engine];
  assert.match(manifestOf(app).devDependencies[name], range);
  assert.ok(
    fs.existsSync(path.join(app, `app/layer-groups/index.${options.language}`)),
  );
}

function specOf(source, directory) {
  if (source === 'git') {
    const commit = run(ADDON, 'git', 'rev-parse', 'HEAD').trim();
    return `git+${pathToFileURL(ADDON)}#${commit}`;
  }
  run(ADDON, 'npm', 'pack', '--pack-destination', directory);
  const { name, version } = manifestOf(ADDON);
  return `file:${path.join(directory, `${name}-${version}.tgz`)}`;
}

function addPackages(app, options) {
  const manifest = manifestOf(app);
  if (options.fastboot) {
    manifest.devDependencies['ember-cli-fastboot'] = '^4.1.5';
    // It imports the `ember` module, which Ember 7 no longer has.
    manifest.devDependencies['ember-source'] = '~6.8.0';
  }
  if (options.build === 'classic' && options.language === 'ts') {
    useGlint2(app, manifest);
  }
  if (options['ember-mapbox-gl']) {
    manifest.devDependencies['ember-mapbox-gl'] = '2.0.0';
    manifest.overrides = manifestOf(ADDON).overrides;
  }
  fs.writeFileSync(
    path.join(app, 'package.json'),
    `${JSON.stringify(manifest, null, 2)}\n`,
  );
}

/** The Glint 1 packages of a new classic app conflict with its other packages. */
function useGlint2(app, { devDependencies, scripts }) {
  delete devDependencies['@glint/environment-ember-loose'];
  delete devDependencies['@glint/environment-ember-template-imports'];
  devDependencies['@glint/ember-tsc'] =
    manifestOf(ADDON).devDependencies['@glint/ember-tsc'];
  scripts['lint:types'] = 'ember-tsc --noEmit';
  fs.writeFileSync(
    path.join(app, 'types/global.d.ts'),
    "import '@glint/ember-tsc/types';\n",
  );
}

function manifestOf(root) {
  return JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
}
