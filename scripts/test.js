'use strict';

// Runs every suite on one build, and goes on after a failure so that all are seen.

const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { ensureBrowser } = require('./browser');

const root = path.dirname(__dirname);
const dist = path.join(root, 'tmp', 'test-build');

const STEPS = [
  { command: 'npm run lint' },
  { command: `npx ember build --output-path "${dist}"` },
  { command: `npm run test:ember -- --path "${dist}"`, usesBrowser: true },
  { command: 'npm run test:node' },
  { command: 'npm run test:e2e', usesBrowser: true },
];

function fails(command) {
  console.log(`\n> ${command}`);
  const env = { ...process.env, DEMO_DIST: dist };
  const options = { cwd: root, env, shell: true, stdio: 'inherit' };
  return spawnSync(command, options).status !== 0;
}

/** On a busy CI machine software WebGL can stall past a timeout, so a browser suite gets one more try. */
function failsForGood({ command, usesBrowser }) {
  if (!fails(command)) return false;
  if (!usesBrowser || !process.env.CI) return true;
  console.warn(`\nFailed once, and running again: ${command}`);
  return fails(command);
}

try {
  ensureBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const failed = STEPS.filter(failsForGood);
for (const { command } of failed) console.error(`Failed: ${command}`);
process.exitCode = failed.length > 0 ? 1 : 0;
