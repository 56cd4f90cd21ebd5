// What the addon costs a new Vite app in waiting, beside the same app with only mapbox-gl.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { TEST_FLAGS, ensureBrowser } from '../../scripts/browser.js';
import { createApp } from '../../tests/install/create-app.mjs';
import { write } from '../../tests/install/files.mjs';
import { pack } from '../../tests/install/install-addon.mjs';
import { serveDevelopment } from '../../tests/install/servers.mjs';
import { ember, run } from '../../tests/install/shell.mjs';
import { firstBlockOf } from '../../tests/install/write-pages.mjs';
import { printTable } from '../report.mjs';

const PAGE = 'app/templates/application.gts';
const CACHES = ['node_modules/.embroider', 'node_modules/.vite', 'tmp'];
const PATIENCE_MS = 900_000;

const ENGINE_ALONE = `import { modifier } from 'ember-modifier';
import 'mapbox-gl/dist/mapbox-gl.css';

const map = modifier((container) => {
  void import('mapbox-gl').then(({ default: { Map } }) => {
    const style = { version: 8, sources: {}, layers: [] };
    new Map({ container, style }).on('load', () => {
      container.dataset.status = 'ready';
    });
  });
});

<template><div {{map}}>A map</div></template>
`;

/** `dir` keeps the app for the next run. `source` is a tarball to use in place of the working tree. */
export async function buildTimes({ dir, source, port }) {
  const folder = path.resolve(
    dir ?? fs.mkdtempSync(path.join(os.tmpdir(), 'jane-bench-')),
  );
  const app = path.join(folder, 'my-app');
  fs.mkdirSync(folder, { recursive: true });
  if (fs.existsSync(app)) run(app, 'npm', 'uninstall', 'ember-jane-maps');
  else createApp(app, { packages: {}, language: 'ts', build: 'vite' });

  run(app, 'npm', 'install', '--save-dev', 'mapbox-gl@^1.13.3');
  fs.rmSync(path.join(app, 'app/layer-groups'), {
    recursive: true,
    force: true,
  });
  write(app, PAGE, ENGINE_ALONE);
  const alone = await measure(app, port);

  const tarball = source ? path.resolve(source) : pack(folder);
  ember(app, 'install', `ember-jane-maps@file:${tarball}`);
  ember(app, 'generate', 'layer-group', 'zoning', '--no-lint-fix');
  write(app, PAGE, firstBlockOf('README.md', 'gts'));
  const withAddon = await measure(app, port);

  printTable([
    ['', 'Engine alone', "The README's first map", 'Ratio'],
    ...Object.keys(alone).map((name) => [
      name,
      alone[name].toFixed(0),
      withAddon[name].toFixed(0),
      `${(withAddon[name] / alone[name]).toFixed(2)}×`,
    ]),
  ]);
  if (!dir) fs.rmSync(folder, { recursive: true });
}

async function measure(app, port) {
  let output;
  const build = await coldSeconds(app, () => {
    // `times` prints the shell's CPU time, then that of its children.
    output = run(app, 'sh', '-c', 'npm run build 2>&1 && times');
  });
  const cpu = [...output.matchAll(/(\d+)m([\d.]+)s/g)]
    .slice(-2)
    .reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + +seconds, 0);
  return {
    'Production build (s)': build,
    'Its CPU time (s)': cpu,
    'Its modules': Number(/(\d+) modules transformed/.exec(output)[1]),
    'First `npm start`, to a map (s)': await secondsToFirstMap(app, port),
  };
}

async function secondsToFirstMap(app, port) {
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: TEST_FLAGS,
  });
  let stop;
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    return await coldSeconds(app, async () => {
      stop = await serveDevelopment(app, port);
      await page.goto(`http://127.0.0.1:${port}`);
      await page.waitForSelector('[data-status=ready]');
    });
  } finally {
    await browser.close();
    await stop?.();
  }
}

async function coldSeconds(app, work) {
  for (const cache of CACHES)
    fs.rmSync(path.join(app, cache), { recursive: true, force: true });
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}
