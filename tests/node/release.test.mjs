import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { breaksOf } from '../release/compare.mjs';
import { readSurface } from '../release/read-surface.mjs';

const ROOT = path.resolve(import.meta.dirname, '../..');
const SNAPSHOTS = path.join(ROOT, 'tests/release/snapshots');

test('all that each release offered is still there', () => {
  const current = readSurface(ROOT);
  const files = fs.readdirSync(SNAPSHOTS);
  assert.notEqual(files.length, 0);
  for (const file of files) {
    const release = JSON.parse(fs.readFileSync(path.join(SNAPSHOTS, file)));
    const breaks = breaksOf(release, current);
    assert.ok(breaks.length === 0, `${file}:\n${breaks.join('\n')}`);
  }
});
