// Runs the scenarios of config/ember-try.js, all from one tarball.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import emberTry from '../../config/ember-try.js';
import { ADDON } from './files.mjs';
import { pack } from './install-addon.mjs';
import { scenarioNamed } from './options.mjs';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { dir: text, only: text, port: text, source: text },
});
if (values.only && !values.dir) throw new Error('--only needs --dir.');
const scenarios = positionals.length
  ? positionals.map(scenarioNamed)
  : emberTry().scenarios;

const directory = path.resolve(
  values.dir ?? fs.mkdtempSync(path.join(os.tmpdir(), 'jane-compat-')),
);
fs.mkdirSync(directory, { recursive: true });

const installs =
  !['build', 'check'].includes(values.only) &&
  scenarios.some(({ npm }) => npm.devDependencies);
if (installs) values.source ??= pack(directory);

const failed = scenarios.filter((scenario) => !passes(scenario));
console.log();
for (const scenario of scenarios)
  console.log(`${failed.includes(scenario) ? 'FAIL' : 'ok'}\t${scenario.name}`);

if (failed.length > 0) process.exitCode = 1;
else if (!values.dir) fs.rmSync(directory, { recursive: true });

function passes({ name, command }) {
  console.log(`\n# ${name}`);
  const [program, ...args] = command.split(' ');
  const flags = Object.entries({
    ...values,
    dir: path.join(directory, name),
  }).map(([flag, value]) => `--${flag}=${value}`);
  const { status } = spawnSync(program, [...args, ...flags], {
    cwd: ADDON,
    stdio: 'inherit',
  });
  return status === 0;
}
