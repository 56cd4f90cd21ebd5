'use strict';

const fs = require('node:fs');
const path = require('node:path');

const ENGINES = ['mapbox-gl', 'maplibre-gl'];
const WORKER_FILE = 'maplibre-gl-worker.mjs';

/** The engines in an app's package.json that are also on disk. */
function installedEngines(project) {
  const declared = project.dependencies();
  return ENGINES.filter((name) => name in declared).flatMap((name) => {
    const root = findPackage(name, project.root);
    return root ? { name, root } : [];
  });
}

/** The engines in an app's package.json, each with its major version. */
function declaredEngines(project) {
  const declared = project.dependencies();
  return ENGINES.filter((name) => name in declared).map((name) => {
    const root = findPackage(name, project.root);
    const version = root ? versionAt(root) : declared[name];
    return { name, major: Number(/\d+/.exec(version)?.[0]) };
  });
}

/** MapLibre 6 has its worker in a file, which the app must serve. */
function workerOf({ name, root }) {
  const directory = path.join(root, 'dist');
  if (name !== 'maplibre-gl') return undefined;
  if (!fs.existsSync(path.join(directory, WORKER_FILE))) return undefined;

  // The version keeps a cached worker from meeting a newer engine.
  const destDir = `assets/maplibre-gl-${versionAt(root)}`;
  return {
    directory,
    destDir,
    // Some releases split code that the worker imports into the second file.
    files: [WORKER_FILE, 'maplibre-gl-shared.mjs'].filter((file) =>
      fs.existsSync(path.join(directory, file)),
    ),
    path: `${destDir}/${WORKER_FILE}`,
  };
}

function installedWorker(project) {
  return installedEngines(project).map(workerOf).find(Boolean);
}

function versionAt(root) {
  return require(path.join(root, 'package.json')).version;
}

function findPackage(name, from) {
  try {
    return path.dirname(
      require.resolve(`${name}/package.json`, { paths: [from] }),
    );
  } catch {
    return undefined;
  }
}

module.exports = {
  declaredEngines,
  installedEngines,
  installedWorker,
  workerOf,
};
