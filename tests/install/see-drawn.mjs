import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { BROWSER_FLAGS, ensureBrowser } from '../../scripts/browser.js';
import { DRAWN_IDS } from './write-map.mjs';

const TIMEOUT_MS = 60_000;
const ENOUGH_PIXELS = 100;

/** Opens each generated group alone, and looks for its colour on the screen. */
export async function seeDrawn(origin, options) {
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: BROWSER_FLAGS,
  });
  const errors = [];
  try {
    const page = await browser.newPage({
      viewport: { width: 640, height: 520 },
    });
    page.setDefaultTimeout(TIMEOUT_MS);
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('console', (message) => {
      if (isAppError(message, origin)) errors.push(message.text());
    });
    const show = async (ids) => {
      await page.goto(`${origin}/?layer-groups=${JSON.stringify(ids)}`);
      await page.waitForSelector('.jane-map[data-status="ready"]');
    };

    await show([]);
    assert.equal(await colouredPixels(page), 0, 'an empty map has no colour');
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

    for (const id of DRAWN_IDS) {
      await show([id]);
      await waitForColour(page, id);
    }

    await page.goto(`${origin}/readme`);
    await page.waitForSelector('.jane-map[data-status="ready"]');
    // On a map this narrow the panel starts as a button.
    await page.getByRole('button', { name: 'Layers', exact: true }).click();
    await page.getByRole('checkbox', { name: 'Zoning' }).uncheck();
    await page.waitForURL(/[?&]zoning=false/);
    console.log("\tthe README's first map toggles a group in its link");

    if (options['ember-mapbox-gl']) {
      await page.goto(`${origin}/their-map`);
      await page.waitForSelector('.their-map canvas');
      await waitForColour(page, '{{map.layer-group}}');
    }
    assert.equal(errors.length, 0, 'the page logs no error');
  } finally {
    for (const error of errors) console.error(`In the browser: ${error}`);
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

function styleOf(page, selector, property) {
  return page.$eval(
    selector,
    (element, name) => globalThis.getComputedStyle(element)[name],
    property,
  );
}

async function waitForColour(page, name) {
  const deadline = Date.now() + TIMEOUT_MS;
  let count;
  while ((count = await colouredPixels(page)) < ENOUGH_PIXELS) {
    assert.ok(Date.now() < deadline, `${name} drew only ${count} pixels`);
  }
  console.log(`\t${name} drew ${count} pixels`);
}

/** Counts what is not grey in the middle of the map, clear of logos and controls. */
async function colouredPixels(page) {
  const png = await page.screenshot({
    clip: { x: 170, y: 100, width: 300, height: 300 },
  });
  return page.evaluate(async (base64) => {
    const blob = await (await fetch(`data:image/png;base64,${base64}`)).blob();
    const image = await globalThis.createImageBitmap(blob);
    const context = new globalThis.OffscreenCanvas(
      image.width,
      image.height,
    ).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);

    let count = 0;
    for (let index = 0; index < data.length; index += 4) {
      const rgb = data.subarray(index, index + 3);
      if (Math.max(...rgb) - Math.min(...rgb) > 40) count++;
    }
    return count;
  }, png.toString('base64'));
}
