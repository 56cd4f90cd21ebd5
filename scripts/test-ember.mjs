// Builds the QUnit tests, and runs them in Chromium.

import path from 'node:path';
import { parseArgs } from 'node:util';
import Testem from 'testem';
import { build } from 'vite';
import { ROOT } from './build/sources.mjs';

const { values: query } = parseArgs({
  options: {
    filter: { type: 'string', short: 'f' },
    module: { type: 'string', short: 'm' },
  },
});
const outDir = path.join(ROOT, 'tmp/qunit');

process.chdir(ROOT);
await build({ configLoader: 'native', mode: 'test', build: { outDir } });

const testem = new Testem();
testem.setDefaultOptions({ config_dir: ROOT });
testem.startCI(
  {
    cwd: outDir,
    test_page: `index.html?hidepassed&${new URLSearchParams(query)}`,
    port: 0,
    fail_on_zero_tests: true,
  },
  (status, error) => {
    if (error) console.error(error.message);
    process.exit(status);
  },
);
