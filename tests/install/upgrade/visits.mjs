// What the upgraded app must still do, on each engine.

import assert from 'node:assert/strict';
import { seeColour, seeHues } from '../screen.mjs';

/** Each engine, with the canvas and the kind of context that tell it from the others. */
const ENGINES = {
  'mapbox-gl': { canvas: '.mapboxgl-canvas', context: 'webgl' },
  'mapbox-gl-3': { canvas: '.mapboxgl-canvas', context: 'webgl2' },
  'maplibre-gl': { canvas: '.maplibregl-canvas', context: 'webgl2' },
};

/** Leaves the middle of the map clear of the open panel. */
const WIDE = { width: 1000, height: 520 };

async function visit(page, engine) {
  const open = async (query) => {
    await page.goto(`/?${query}#${engine}`);
    await page.waitForSelector('.jane-map[data-status="ready"]');
  };
  await page.setViewportSize(WIDE);

  await open('parcels=false');
  await seeColour(page, 'the generated group');

  await open('zoning=false');
  await seeHues(page, ['red']);
  const { canvas, context } = ENGINES[engine];
  assert.ok(
    await page.$eval(
      canvas,
      (element, kind) => element.getContext(kind) !== null,
      context,
    ),
    `${engine} draws the map`,
  );
  await seeStyles(page, canvas);
  await page.getByRole('checkbox', { name: 'Parcels' }).uncheck();
  await seeHues(page, []);
  await page.waitForURL(/[?&]parcels=false/);

  await page.getByRole('button', { name: 'Print' }).click();
  await page.waitForFunction(() => /^printed/.test(globalThis.document.title));
  assert.equal(await page.title(), 'printed: plugged in');
}

async function seeStyles(page, canvas) {
  const expected = [
    [canvas, 'position', 'absolute', "the engine's CSS applies"],
    ['.jane-map', 'height', '480px', "the addon's CSS applies"],
    [
      '.jane-panel',
      'backgroundColor',
      'rgb(240, 241, 242)',
      "the app's variable wins",
    ],
    ['.jane-panel', 'borderRadius', '1px', "the app's rule wins"],
  ];
  for (const [selector, property, value, meaning] of expected) {
    const actual = await page.$eval(
      selector,
      (element, name) => globalThis.getComputedStyle(element)[name],
      property,
    );
    assert.equal(actual, value, `${meaning}: ${property} is ${actual}`);
  }
}

export const VISITS = Object.keys(ENGINES).map((engine) => [
  engine,
  (page) => visit(page, engine),
]);
