import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { TEST_FLAGS, ensureBrowser } from '../../scripts/browser.js';
import { pagesFor } from './pages.mjs';
import { TIMEOUT_MS } from './screen.mjs';
import { VISITS } from './visits.mjs';

/** Vite's development server prepares every dependency before its first page. */
const FIRST_LOAD_MS = 600_000;

/** Visits each of the app's pages. An error on any fails it. */
export function seeInBrowser(origin, options) {
  const routes = ['readme', ...Object.keys(pagesFor(options))];
  const visits = Object.entries(VISITS).filter(([route]) =>
    routes.includes(route),
  );
  return makeVisits(origin, visits, options);
}

/** Makes each `[name, visit]` in one browser tab, which must log no error. */
export async function makeVisits(origin, visits, options) {
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: TEST_FLAGS,
  });
  const problems = [];
  try {
    const page = await browser.newPage({
      baseURL: origin,
      viewport: { width: 640, height: 520 },
    });
    page.setDefaultTimeout(TIMEOUT_MS);
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => {
      if (isAppError(message, origin)) problems.push(message.text());
    });

    await page.goto('/', { timeout: FIRST_LOAD_MS });
    for (const [route, visit] of visits) {
      await visit(page, options);
      console.log(`\tthe ${route} page works`);
    }
    assert.equal(problems.length, 0, 'the pages log no error');
  } finally {
    for (const problem of problems) console.error(`In the browser: ${problem}`);
    await browser.close();
  }
}

function isAppError(message, origin) {
  const { url } = message.location();
  // mapbox-gl 3 reports usage to hosts that the browser flags cut off.
  const isElsewhere = url.startsWith('https:') && !url.startsWith(origin);
  return (
    message.type() === 'error' && !isElsewhere && !url.endsWith('/favicon.ico')
  );
}
