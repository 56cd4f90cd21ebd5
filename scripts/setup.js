'use strict';

// Installs the dependencies unless they already match the lockfile.

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const MOST_TRIES = 3;
const root = path.dirname(__dirname);

function packagesIn(file) {
  const lockfile = path.join(root, file);
  return fs.existsSync(lockfile) ? require(lockfile).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([name, { version, optional }]) =>
    name === '' || optional || installed[name]?.version === version,
);

// npm gives up when a download is cut off. What it had fetched stays in its cache.
for (let tries = 1; !isComplete; tries++) {
  const options = { cwd: root, shell: true, stdio: 'inherit' };
  const { status } = spawnSync(
    'npm ci --prefer-offline --no-audit --no-fund',
    options,
  );
  if (status === 0) break;
  if (tries === MOST_TRIES) process.exit(1);
}
