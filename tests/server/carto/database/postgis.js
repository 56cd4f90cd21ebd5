'use strict';

const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { PGlite } = require('@electric-sql/pglite');
const { postgis } = require('@electric-sql/pglite-postgis');

const SNAPSHOTS = path.join(__dirname, '../../../../tmp/carto');
const PACKAGES = ['@electric-sql/pglite', '@electric-sql/pglite-postgis'];

/** An empty in-memory database. Making one is slow, so later runs load a snapshot of the first. */
async function openPostgis() {
  const extensions = { postgis };
  const snapshot = snapshotPath();
  if (fs.existsSync(snapshot)) {
    const loadDataDir = new Blob([fs.readFileSync(snapshot)]);
    return PGlite.create({ extensions, loadDataDir });
  }

  const db = await PGlite.create({ extensions });
  await db.exec('CREATE EXTENSION postgis');
  await db.exec('CHECKPOINT');
  await save(await db.dumpDataDir('none'), snapshot);
  return db;
}

/** Named by the packages' manifests, as a snapshot suits only the versions that made it. */
function snapshotPath() {
  const hash = createHash('md5');
  for (const name of PACKAGES) {
    const manifest = path.join(require.resolve(name), '../../package.json');
    hash.update(fs.readFileSync(manifest));
  }
  return path.join(SNAPSHOTS, `${hash.digest('hex')}.tar`);
}

/** By renaming, so that another server never loads half a file. */
async function save(blob, file) {
  const draft = `${file}.${process.pid}`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(draft, Buffer.from(await blob.arrayBuffer()));
  fs.renameSync(draft, file);
}

module.exports = { openPostgis };
