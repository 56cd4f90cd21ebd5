// Installs the addon in a new app as a user does, and sees generated groups drawn.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createApp } from './create-app.mjs';
import { manifestOf } from './files.mjs';
import { generateGroups } from './generate-groups.mjs';
import { installAddon } from './install-addon.mjs';
import { readOptions } from './options.mjs';
import { seeFastBoot } from './see-fastboot.mjs';
import { seeInBrowser } from './see-in-browser.mjs';
import { serveBuild, serveDevelopment } from './servers.mjs';
import { runTogether } from './shell.mjs';
import { checkBudgets, weigh } from './size.mjs';
import { writePages } from './write-pages.mjs';

const REPORTED =
  /^(ember-(source|cli|cli-fastboot|cli-typescript|mapbox-gl)|map(box|libre)-gl|typescript|vite)$/;

const options = readOptions();
const directory = path.resolve(
  options.dir ?? fs.mkdtempSync(path.join(os.tmpdir(), 'jane-install-')),
);
const app = path.join(directory, 'my-app');
console.log(`The app is in ${app}`);

if (options.runs('install')) {
  // An app kept by --dir gets only the addon anew.
  const isNew = !fs.existsSync(app);
  fs.mkdirSync(directory, { recursive: true });
  if (isNew) createApp(app, options);
  const empty = options.size && (await weigh(app, 'empty', options));
  installAddon(app, options);
  if (empty) await checkBudgets(app, empty, options);
  if (isNew) generateGroups(app, options);
  // The generators write no templates or styles, so those linters stay out.
  if (isNew && !options.scenario) {
    await runTogether(app, ['npm run lint:js', 'npm run lint:format']);
  }
}

const { devDependencies } = manifestOf(app);

if (options.runs('build')) {
  writePages(app, options);
  const checks = options.language === 'ts' ? ['npm run lint:types'] : [];
  await runTogether(app, [...checks, buildCommand()]);
}

if (options.runs('check')) {
  if ('ember-cli-fastboot' in devDependencies) await seeFastBoot(app);
  await seeServed(serveBuild);
  if (options['dev-server']) await seeServed(serveDevelopment);
  console.log(`Passed with ${versions().join(', ')}.`);
}

// A failure never gets here, and so leaves the app to be looked at.
if (!options.dir) fs.rmSync(directory, { recursive: true });

function buildCommand() {
  if (options.environment === 'production') return 'npm run build';
  return options.build === 'classic'
    ? 'node_modules/.bin/ember build'
    : 'npm run build -- --mode=development';
}

async function seeServed(serve) {
  const stop = await serve(app, options.port);
  try {
    await seeInBrowser(`http://127.0.0.1:${options.port}`, options);
  } finally {
    await stop();
  }
}

function versions() {
  return Object.keys(devDependencies)
    .filter((name) => REPORTED.test(name))
    .map((name) => {
      const { version } = manifestOf(path.join(app, 'node_modules', name));
      return `${name} ${version}`;
    });
}
