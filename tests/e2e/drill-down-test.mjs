import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { violations } from './helpers/accessibility.mjs';
import { setupDemo } from './helpers/demo.mjs';
import { cameraInAddress, mapAtRest } from './helpers/map.mjs';

const KANSAS = [-98.4, 38.5];
const param = (page, name) => new URL(page.url()).searchParams.get(name);
const zoomOf = (page) =>
  page.evaluate(() => globalThis.demoMap.instance.getZoom().toFixed(2));

/** Waits until this is the last breadcrumb, and its regions are drawn in their colours. */
async function arriveAt(page, name) {
  await page.locator('[aria-current=location]', { hasText: name }).waitFor();
  await page.getByRole('option', { name: /%/ }).first().waitFor();
  await mapAtRest(page);
}

async function pointOf(page, lngLat) {
  const box = await page.locator('.jane-map canvas').boundingBox();
  const { x, y } = await page.evaluate(
    (at) => ({ ...globalThis.demoMap.instance.project(at) }),
    lngLat,
  );
  return [box.x + x, box.y + y];
}

describe('the drill-down', () => {
  const visitorFor = setupDemo();

  it('goes down by mouse, and up by Back and the background', async (t) => {
    const { open, requests } = await visitorFor(t, {
      reducedMotion: 'no-preference',
    });
    const page = await open('/drill-down');
    await arriveAt(page, 'United States');
    // A double click is one step.
    await page.mouse.dblclick(...(await pointOf(page, KANSAS)));
    await arriveAt(page, 'Midwest');
    await cameraInAddress(page);
    const zoom = await zoomOf(page);
    assert.ok(!requests.includes('/data/drill-counties.json'));

    await page.mouse.click(...(await pointOf(page, KANSAS)));
    await arriveAt(page, 'Kansas');
    await page.mouse.click(...(await pointOf(page, [-97.45, 37.7])));
    await page.waitForURL(/drill=state:20&drill-selected=20173/);

    await page.goBack();
    await arriveAt(page, 'Midwest');
    assert.equal(await zoomOf(page), zoom);
    await page.mouse.click(8, 60);
    await arriveAt(page, 'United States');
    await page.waitForURL(/drill-down$/);
  });

  it('works by keyboard alone on a phone, from a link', async (t) => {
    const { open } = await visitorFor(t, {
      viewport: { width: 360, height: 640 },
    });
    const page = await open('/drill-down?engine=maplibre&drill=region:south');
    await arriveAt(page, 'South');
    await page.getByRole('button', { name: 'South' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.type('de');
    await page.keyboard.press('Enter');
    await arriveAt(page, 'Delaware');
    for (const key of ['Space', 'End', 'Enter']) await page.keyboard.press(key);
    await page.getByText('Sussex selected.').waitFor({ state: 'attached' });
    await page.waitForURL(/drill-selected=10001,10005/);
    assert.deepEqual(await violations(page), []);

    const chosen = page
      .getByRole('listbox')
      .getByRole('option', { selected: true });
    assert.equal(await chosen.count(), 2);
    await page.keyboard.press('Escape');
    await arriveAt(page, 'South');
    assert.equal(param(page, 'drill'), 'region:south');
  });
});
