// Reads what is on the screen, in the middle of the map, clear of logos and controls.

import assert from 'node:assert/strict';

export const TIMEOUT_MS = 60_000;
const ENOUGH_PIXELS = 100;
const HUES = ['red', 'green', 'blue'];

/** Waits until these hues, and no others, are drawn. */
export function seeHues(page, wanted) {
  return waitForHues(
    page,
    `drew ${wanted}`,
    (hues) => `${hues}` === `${wanted}`,
  );
}

export function seeColour(page, name) {
  return waitForHues(page, `drew ${name}`, (hues) => hues.length > 0);
}

async function waitForHues(page, goal, isMet) {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    const counts = await countHues(page);
    if (isMet(HUES.filter((_, index) => counts[index] >= ENOUGH_PIXELS)))
      return;
    assert.ok(
      Date.now() < deadline,
      `${page.url()} never ${goal}: it has ${counts} pixels of ${HUES}`,
    );
  }
}

/** Counts the pixels that are not grey, by their strongest channel. */
async function countHues(page) {
  const { width } = page.viewportSize();
  const png = await page.screenshot({
    clip: { x: width / 2 - 150, y: 150, width: 300, height: 250 },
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

    const counts = [0, 0, 0];
    for (let index = 0; index < data.length; index += 4) {
      const rgb = data.subarray(index, index + 3);
      const strongest = Math.max(...rgb);
      if (strongest - Math.min(...rgb) > 40) counts[rgb.indexOf(strongest)]++;
    }
    return counts;
  }, png.toString('base64'));
}
