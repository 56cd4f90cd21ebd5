// What a map adds to the scripts that a visitor fetches, in a production Vite build.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { TEST_FLAGS, ensureBrowser } from '../../scripts/browser.js';
import { read, write } from './files.mjs';
import { serveBuild } from './servers.mjs';
import { run } from './shell.mjs';

/** What is reached, not what is wished: see docs/performance.md. */
const BUDGET = 64_000;
const ENGINE = /node_modules\/(mapbox|maplibre)-gl\//;
const OURS = /ember-jane-maps\/([\w-]+)\/[^]*$/;
/** Printing, parsers, the validator and drawing. */
const HEAVY =
  /node_modules\/(jspdf|papaparse|saxes|fflate|topojson-client|@tmcw|@maplibre\/maplibre-gl-style-spec|terra-draw|pmtiles|simple-statistics|d3-)|ember-jane-maps\/(draw\/|files\/|validate\/|tables\/(?!column-key)|print\/(?!builder))/;

const PAGES = {
  empty: { ready: 'h1', source: '<template><h1>No map</h1></template>\n' },
  map: {
    ready: '.jane-map[data-status=ready]',
    source: `import { JaneMap } from 'ember-jane-maps';

const groups = [{ id: 'a', layers: [{ id: 'a', type: 'background' }] }];

<template><JaneMap @layerGroups={{groups}} @url={{true}} /></template>
`,
  },
};

/** Builds the app with one page, and gives the scripts fetched until that is ready, the engine aside. */
export async function weigh(app, page, { language, port }) {
  const { source, ready } = PAGES[page];
  write(app, `app/templates/application.g${language}`, source);
  run(app, 'npm', 'run', 'build', '--', '--sourcemap');

  const stop = await serveBuild(app, port);
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: TEST_FLAGS,
  });
  try {
    const tab = await browser.newPage();
    const fetched = new Set();
    tab.on('request', (request) =>
      fetched.add(new URL(request.url()).pathname),
    );
    await tab.goto(`http://127.0.0.1:${port}`);
    await tab.waitForSelector(ready, { timeout: 120_000 });
    return [...fetched]
      .filter((file) => /^\/assets\/.*\.js$/.test(file))
      .map((file) => readScript(path.join(app, 'dist'), file))
      .filter(({ parts }) => ![...parts.keys()].every(isEngine));
  } finally {
    await browser.close();
    await stop();
  }
}

export function checkBudget(empty, withMap) {
  const total = (scripts) =>
    scripts.reduce((sum, { text }) => sum + gzipSync(text).length, 0);
  const added = total(withMap) - total(empty);
  const parts = withMap.flatMap(({ parts }) => [...parts]);

  const byFolder = new Map();
  for (const [source, text] of parts) {
    const folder = OURS.exec(source)?.[1];
    if (folder) byFolder.set(folder, (byFolder.get(folder) ?? '') + text);
  }
  const profile = [...byFolder]
    .map(([folder, text]) => [folder, gzipSync(text).length])
    .sort((a, b) => b[1] - a[1])
    .map(([folder, bytes]) => `${folder} ${kB(bytes)}`);
  console.log(
    `\ta map adds ${kB(added)} kB gzipped. Each folder alone: ${profile.join(', ')}`,
  );

  assert.ok(byFolder.has('state'), 'the source maps name our modules');
  const heavy = parts
    .map(([source]) => source)
    .filter((source) => HEAVY.test(source));
  assert.deepEqual(heavy, [], 'heavy code stays out of the first load');
  assert.ok(added <= BUDGET, `the budget is ${kB(BUDGET)} kB`);
}

/** A script's text, and that text by the source file that it came from. */
function readScript(dist, file) {
  const text = read(dist, file);
  if (!fs.existsSync(path.join(dist, `${file}.map`)))
    return { text, parts: new Map([[file, text]]) };

  const map = new SourceMap(JSON.parse(read(dist, `${file}.map`)));
  const parts = new Map();
  const stride = 8;
  text.split('\n').forEach((line, row) => {
    for (let column = 0; column < line.length; column += stride) {
      const source = map.findEntry(row, column).originalSource;
      if (source)
        parts.set(
          source,
          (parts.get(source) ?? '') + line.slice(column, column + stride),
        );
    }
  });
  return { text, parts };
}

const isEngine = (source) => ENGINE.test(source);
const kB = (bytes) => (bytes / 1000).toFixed(1);
