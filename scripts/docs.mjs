// Makes the API reference from the source's types and comments.
// With --check it changes nothing, and fails if a page is out of date.

import fs from 'node:fs';
import path from 'node:path';
import { apiPages } from './lib/api-pages.mjs';
import { readApi } from './lib/api-reader.mjs';

const ROOT = path.dirname(import.meta.dirname);
const MODULES = {
  'ember-jane-maps': `${ROOT}/addon/index.ts`,
  'ember-jane-maps/test-support': `${ROOT}/addon-test-support/index.ts`,
  'ember-jane-maps/embed': `${ROOT}/addon/features/embed/host.ts`,
  'ember-jane-maps/validate': `${ROOT}/addon/assembly/validate.ts`,
};

const pages = apiPages(readApi(MODULES), Object.keys(MODULES));

for (const [name, text] of Object.entries(pages)) {
  const file = path.join(ROOT, 'docs', name);
  if (!process.argv.includes('--check')) fs.writeFileSync(file, text);
  else if (fs.readFileSync(file, 'utf8') !== text)
    throw new Error(`docs/${name} is out of date: run \`npm run docs\`.`);
}
