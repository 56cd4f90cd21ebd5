import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { violations } from './helpers/accessibility.mjs';
import { ENGINES, setupDemo } from './helpers/demo.mjs';
import { difference, mapAtRest, pixels } from './helpers/map.mjs';

const visitorFor = setupDemo();

const scripts = (requests) =>
  requests.filter((path) => path.endsWith('.js')).length;
/** Asked of the page, as `page.url()` hears of a change a moment later. */
const linked = async (page) =>
  new URL(
    await page.evaluate(() => globalThis.demoMap.link()),
  ).searchParams.get('drawing');
const camera = (page) =>
  page.evaluate(() => globalThis.demoMap.instance.getCenter().toArray());

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

for (const { name, query } of ENGINES) {
  test(`${name}: a drawing made by mouse travels in the link`, async (t) => {
    const { open, requests } = await visitorFor(t);
    const page = await open(`/draw?${query}`);
    const button = (name) => page.getByRole('button', { name, exact: true });
    const [home, before] = [await camera(page), scripts(requests)];
    const pick = async (name) => {
      await button(name).click();
      await page.locator('canvas.jane-drawing').waitFor();
    };

    await pick('Line');
    assert.ok(scripts(requests) > before, 'Terra Draw loads only now');
    await page.mouse.click(300, 100);
    await page.mouse.dblclick(400, 130);
    await pick('Polygon');
    for (const corner of [
      [450, 100],
      [550, 100],
      [520, 190],
      [450, 100],
    ])
      await page.mouse.click(...corner);
    await pick('Rectangle');
    await drag(page, [300, 200], [380, 260]);
    await pick('Circle');
    await drag(page, [460, 260], [500, 260]);
    await pick('Point');
    await page.mouse.click(620, 200);
    assert.deepEqual((await linked(page)).match(/[a-z]+/g), [
      'line',
      'polygon',
      'rectangle',
      'circle',
      'point',
    ]);

    const drawn = await linked(page);
    await pick('Edit shapes');
    await page.mouse.click(510, 130);
    await drag(page, [550, 100], [620, 80]);
    assert.notEqual((await linked(page)).split('~')[1], drawn.split('~')[1]);
    // From the middle of an edge, which adds a corner.
    await drag(page, [485, 145], [430, 180]);
    await mapAtRest(page);
    const corners = (await linked(page)).split('~')[1].split(/[:/]/).slice(1);
    const west = Math.min(...corners.map(parseFloat));
    assert.equal(corners.length, 4);
    assert.ok(west < parseFloat(drawn.split('polygon:')[1]), `${corners}`);
    assert.deepEqual(await camera(page), home);
    assert.deepEqual(await violations(page), []);
    await button('Edit shapes').click();

    const download = page.waitForEvent('download');
    await button('Download as GeoJSON').click();
    const file = JSON.parse(
      await text(await (await download).createReadStream()),
    );
    assert.equal(file.features.length, 5);

    await mapAtRest(page);
    const sent = await pixels(page);
    assert.equal(difference(sent, await pixels(await open(page.url()))), 0);
  });
}
