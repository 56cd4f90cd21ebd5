'use strict';

// Runs every suite on one build, and goes on after a failure so that all are seen.

const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { ensureBrowser } = require('./browser');

const root = path.dirname(__dirname);
const dist = path.join(root, 'tmp', 'test-build');

const STEPS = [
  'npm run lint',
  `npx ember build --output-path "${dist}"`,
  `npm run test:ember -- --path "${dist}"`,
  'npm run test:node',
  'npm run test:e2e',
];

function fails(command) {
  console.log(`\n> ${command}`);
  const env = { ...process.env, DEMO_DIST: dist };
  const options = { cwd: root, env, shell: true, stdio: 'inherit' };
  return spawnSync(command, options).status !== 0;
}

try {
  ensureBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const failed = STEPS.filter(fails);
for (const command of failed) console.error(`Failed: ${command}`);
process.exitCode = failed.length > 0 ? 1 : 0;
