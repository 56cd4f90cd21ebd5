import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';

const input = (checked, label) =>
  new RegExp(
    `<input${checked ? '(?=[^>]* checked)' : '(?![^>]* checked)'}[^>]*>\\s*<span>${label}<`,
  );

/** What the HTML of each URL must have. */
const RENDERED = {
  '/': [/<div[^>]* data-status="loading"/],
  '/controls?parcels=false': [input(false, 'Parcels')],
  '/controls?zones=green,blue&built=2005-01-01..': [
    input(true, 'Parcels'),
    input(false, 'red'),
    input(true, 'green'),
    /<input[^>]* value="2005-01-01"/,
    /class="aside"[^]*class="jane-legend"[^]*<span>green</,
  ],
  '/everything': [/jane-multi-select/, /jane-timeline/, /Save PDF/],
  '/drill': [/aria-label="Zones"/, /jane-drill/],
  '/frame': [/jane-embedded/],
};

/** Renders the built app in Node, where there is no window and no WebGL. */
export async function seeFastBoot(app) {
  const FastBoot = createRequire(path.join(app, 'package.json'))('fastboot');
  const errors = [];
  const server = new FastBoot({
    distPath: path.join(app, 'dist'),
    resilient: false,
    // A map reports a failure on the console, and renders on.
    buildSandboxGlobals: (globals) => ({
      ...globals,
      console: { ...console, error: (error) => errors.push(error) },
    }),
  });

  for (const [url, patterns] of Object.entries(RENDERED)) {
    const html = await (await server.visit(url)).html();
    for (const pattern of patterns) assert.match(html, pattern);
    assert.doesNotMatch(html, /role="alert">\s*[^<\s]/);
    assert.deepEqual(errors, []);
    console.log(`\tFastBoot rendered ${url}`);
  }
}
