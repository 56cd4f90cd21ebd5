'use strict';

// Installs the dependencies unless they already match the lockfile.

const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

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

if (!isComplete) {
  execSync('npm ci --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
}
