// Writes the snapshot of a release: node tests/release/record.mjs NAME [CHECKOUT]

import fs from 'node:fs';
import path from 'node:path';
import { readSurface } from './read-surface.mjs';

const [name, root = path.join(import.meta.dirname, '../..')] =
  process.argv.slice(2);
if (!name) throw new Error('Give the name of the release, such as its commit.');

/** A line for each name or shape keeps the file short, and easy to search. */
function sectionText([section, content]) {
  const json = JSON.stringify;
  if (Array.isArray(content))
    return `"${section}": [\n${content.map((item) => json(item)).join(',\n')}\n]`;
  const lines = Object.entries(content).map(
    ([key, shape]) => `${json(key)}: ${json(shape)}`,
  );
  return `"${section}": {\n${lines.join(',\n')}\n}`;
}

const sections = Object.entries(readSurface(path.resolve(root)));
const file = path.join(import.meta.dirname, 'snapshots', `${name}.json`);
fs.writeFileSync(file, `{\n${sections.map(sectionText).join(',\n')}\n}\n`);
