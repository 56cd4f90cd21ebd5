import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { chromium } from 'playwright-core';
import { TEST_FLAGS, ensureBrowser } from '../../../scripts/browser.js';
import { mapAtRest } from './map.mjs';
import { serveDemo } from './serve-demo.mjs';

/** The query that picks each engine, and the class that its canvas has. */
export const ENGINES = [
  { name: 'Mapbox GL 1.13', query: '', canvas: '.mapboxgl-canvas' },
  {
    name: 'MapLibre 6',
    query: 'engine=maplibre',
    canvas: '.maplibregl-canvas',
  },
];

/** The demo on a server that adds `headers` to its files, and a browser to visit it with. */
export async function startDemo(headers) {
  const server = await serveDemo(headers);
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: TEST_FLAGS,
  });
  return {
    newVisitor: (options) => newVisitor(browser, server.origin, options),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/**
 * Starts the demo for a test file. Returns a function that gives a test its own
 * visitor, and fails that test for whatever is left in the visitor's `problems`.
 */
export function setupDemo(headers) {
  let demo;
  before(async () => (demo = await startDemo(headers)));
  after(() => demo?.close());

  return async function visitorFor(test, options) {
    const visitor = await demo.newVisitor(options);
    test.after(async () => {
      await visitor.context.close();
      assert.deepEqual(visitor.problems, []);
    });
    return visitor;
  };
}

async function newVisitor(browser, origin, options) {
  const context = await browser.newContext({
    baseURL: origin,
    // Small, because software WebGL pays for every pixel.
    viewport: { width: 760, height: 420 },
    permissions: ['clipboard-read', 'clipboard-write'],
    reducedMotion: 'reduce',
    ...options,
  });

  const problems = [];
  const requests = [];
  const others = [];
  context.on('weberror', (event) => problems.push(event.error().stack));
  context.on('console', (message) => {
    if (message.type() === 'error') problems.push(message.text());
  });
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (url.origin === origin) requests.push(url.pathname);
    else if (url.protocol !== 'data:' && !others.includes(url.origin))
      problems.push(`Left loopback: ${url}`);
  });

  /** Opens a new tab, and waits for its map. */
  async function open(url) {
    const page = await context.newPage();
    await page.goto(url);
    await mapAtRest(page);
    return page;
  }
  /** For the origins of a test's own servers. */
  const allow = (...origins) => others.push(...origins);
  return { context, origin, open, allow, problems, requests };
}
