// What a person does on each page, by route.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { drawnIds } from './generate-groups.mjs';
import { seeColour, seeHues } from './screen.mjs';

/** Leaves the middle of the map clear of an open panel. */
const WIDE = { width: 1000, height: 520 };
const MIDDLE_PARCEL = [500, 248];

const checkbox = (page, name) => page.getByRole('checkbox', { name });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const ready = (page) => page.waitForSelector('.jane-map[data-status="ready"]');

async function open(page, url) {
  await page.goto(url);
  await ready(page);
}

function styleOf(page, selector, property) {
  return page.$eval(
    selector,
    (element, name) => globalThis.getComputedStyle(element)[name],
    property,
  );
}

/** Opens each generated group alone, and looks for its colour. */
async function index(page, options) {
  const show = (ids) => open(page, `/?layer-groups=${JSON.stringify(ids)}`);
  await show([]);
  await seeHues(page, []);
  assert.equal(
    await styleOf(page, 'canvas', 'position'),
    'absolute',
    "the engine's CSS applies",
  );
  assert.equal(
    await styleOf(page, '.jane-map', 'height'),
    '480px',
    "the addon's CSS applies",
  );
  for (const id of drawnIds(options)) {
    await show([id]);
    await seeColour(page, id);
  }
}

async function readme(page) {
  await open(page, '/readme');
  // On a map this narrow the panel starts as a button.
  await button(page, 'Layers').click();
  await checkbox(page, 'Zoning').uncheck();
  await page.waitForURL(/[?&]zoning=false/);
}

/** Filters and hides the parcels, and finds them as they were after a reload. */
async function useControls(page, url, loaded) {
  await page.setViewportSize(WIDE);
  await page.goto(url);
  await seeHues(page, ['red', 'green', 'blue']);

  await checkbox(page, /^red/).first().uncheck();
  await seeHues(page, ['green', 'blue']);
  await page.locator('input[type=date]').last().fill('2015-01-01');
  await seeHues(page, ['green']);
  await checkbox(page, 'Parcels').uncheck();
  await seeHues(page, []);
  await page.waitForURL(({ searchParams }) =>
    ['zones', 'built', 'parcels'].every((name) => searchParams.has(name)),
  );

  await page.reload();
  await loaded(page);
  assert.equal(await checkbox(page, 'Parcels').isChecked(), false);
  await seeHues(page, []);
  await checkbox(page, 'Parcels').check();
  await seeHues(page, ['green']);
}

async function controls(page) {
  await useControls(page, '/controls', ready);
  await page.locator('.aside .jane-legend').getByText('green').waitFor();
  await page.goBack();
  await seeHues(page, []);
}

/** Reaches the code that loads on first use, which each kind of build splits its own way. */
async function everything(page) {
  await open(page, '/everything');
  await seeHues(page, ['red']);

  await page.mouse.click(500, 400, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Inspect' }).click();
  await button(page, 'Depot').press('Enter');
  await page.getByText('Open all night').waitFor();

  await button(page, 'Point').press('Enter');
  await page.locator('canvas.jane-drawing').waitFor();
  await page.mouse.click(500, 350);
  await page.waitForURL(/drawing=point/);

  await page.locator('input[type=file]').setInputFiles({
    name: 'walk.gpx',
    mimeType: 'application/gpx+xml',
    buffer: Buffer.from('<gpx><wpt lat="1" lon="2"/></gpx>'),
  });
  await checkbox(page, 'walk').waitFor();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save PDF').press('Enter'),
  ]);
  assert.match(fs.readFileSync(await download.path(), 'latin1'), /^%PDF-/);
}

async function drill(page) {
  await open(page, '/drill');
  await seeColour(page, 'the zones');
  await page.mouse.click(...MIDDLE_PARCEL);
  await page.waitForURL(/drill-selected=2/);
}

async function embed(page) {
  await page.goto('/embed');
  await seeHues(page, ['red', 'green', 'blue']);
}

export const VISITS = {
  index,
  readme,
  controls,
  everything,
  drill,
  embed,
  'their-map': (page) =>
    useControls(page, '/their-map', () => checkbox(page, 'Parcels').waitFor()),
};
