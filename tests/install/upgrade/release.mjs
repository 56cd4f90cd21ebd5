import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ADDON } from '../files.mjs';
import { run } from '../shell.mjs';

const COMMIT = '10d16eecdda1947c3bbdf0048c6a368ed36ccb03';

/** Packs the release from git history, unless an earlier run has. Returns the tarball's path. */
export function releaseTarball() {
  const directory = path.join(ADDON, 'tmp');
  const tarball = path.join(directory, `release-${COMMIT.slice(0, 7)}.tgz`);
  if (fs.existsSync(tarball)) return tarball;

  fs.mkdirSync(directory, { recursive: true });
  const spec = `git+${pathToFileURL(ADDON)}#${COMMIT}`;
  const scratch = fs.mkdtempSync(path.join(directory, 'release-'));
  run(ADDON, 'npm', 'pack', spec, '--pack-destination', scratch);
  fs.renameSync(path.join(scratch, fs.readdirSync(scratch)[0]), tarball);
  fs.rmdirSync(scratch);
  return tarball;
}
