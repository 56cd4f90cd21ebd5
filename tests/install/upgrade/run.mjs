// Sets an app up with the release, swaps in the new tarball with a plain
// `npm install`, and sees it draw on each engine with no edit.

import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createApp } from '../create-app.mjs';
import { read, write } from '../files.mjs';
import { installAddon, pack } from '../install-addon.mjs';
import { readOptions } from '../options.mjs';
import { makeVisits } from '../see-in-browser.mjs';
import { serveBuild } from '../servers.mjs';
import { ember, run } from '../shell.mjs';
import { APP_FILES } from './app-files.mjs';
import { releaseTarball } from './release.mjs';
import { VISITS } from './visits.mjs';

const options = readOptions();
if (options.source === 'git')
  throw new Error('The upgrade needs a tarball as its --source.');
const directory = path.resolve(
  options.dir ?? fs.mkdtempSync(path.join(os.tmpdir(), 'jane-upgrade-')),
);
const app = path.join(directory, 'my-app');
console.log(`The app is in ${app}`);

if (options.runs('install')) {
  fs.mkdirSync(directory, { recursive: true });
  // An app kept by --dir gets only the new tarball.
  if (!fs.existsSync(app)) setUpWith(releaseTarball());
  upgradeTo(
    options.source === 'tarball'
      ? pack(directory)
      : path.resolve(options.source),
  );
}

if (options.runs('build')) {
  run(app, 'npm', 'run', 'lint:types');
  run(app, 'npm', 'run', 'build', '--', `--mode=${options.environment}`);
}

if (options.runs('check')) {
  const stop = await serveBuild(app, options.port);
  try {
    await makeVisits(`http://127.0.0.1:${options.port}`, VISITS, options);
  } finally {
    await stop();
  }
}

// A failure never gets here, and so leaves the app to be looked at.
if (!options.dir) fs.rmSync(directory, { recursive: true });

function setUpWith(release) {
  createApp(app, options);
  installAddon(app, { ...options, source: release });
  assertInstalled(release);
  ember(app, 'generate', 'layer-group', 'zoning', '--no-lint-fix');
  for (const [file, text] of Object.entries(APP_FILES)) write(app, file, text);
}

function upgradeTo(tarball) {
  run(app, 'npm', 'install', '--save-dev', `ember-jane-maps@file:${tarball}`);
  assertInstalled(tarball);
}

/** Both tarballs can have one version number, so only a checksum tells them apart. */
function assertInstalled(tarball) {
  const { packages } = JSON.parse(read(app, 'node_modules/.package-lock.json'));
  const hash = createHash('sha512').update(fs.readFileSync(tarball));
  assert.equal(
    packages['node_modules/ember-jane-maps'].integrity,
    `sha512-${hash.digest('base64')}`,
    `the app has ${tarball}`,
  );
}
