import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { violations } from './helpers/accessibility.mjs';
import { ENGINES, setupDemo } from './helpers/demo.mjs';
import {
  cameraInAddress,
  difference,
  dragMap,
  drawnLayers,
  mapAtRest,
  pixels,
} from './helpers/map.mjs';

const ALL_OFF = 'layer-groups=[]';

const toggle = (page, name) =>
  page.getByRole('checkbox', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const param = (page, name) => new URL(page.url()).searchParams.get(name);

describe('the atlas', () => {
  const visitorFor = setupDemo();

  for (const { name, query, canvas } of ENGINES) {
    it(`${name}: a copied link opens the same map`, async (t) => {
      const { open } = await visitorFor(t);
      const page = await open(`/?${query}`);
      const start = await pixels(page);

      await toggle(page, 'Flight routes').uncheck();
      await toggle(page, 'Wildlife habitat').check();
      await page.getByLabel('American bullfrog').check();
      await page.getByLabel('Wildlife habitat Opacity').fill('60');
      await page.getByLabel('Dark').check();
      await mapAtRest(page);
      await dragMap(page, -70, 40);
      await button(page, 'Zoom in').click();
      await mapAtRest(page);
      await cameraInAddress(page);
      await button(page, 'Copy link').click();
      await page.getByText('Link copied').waitFor();
      const link = await page.evaluate(() => navigator.clipboard.readText());
      const sent = await pixels(page);

      const tab = await open(link);
      const layers = await drawnLayers(tab);
      assert.equal(await tab.locator(canvas).count(), 1);
      assert.deepEqual(layers, await drawnLayers(page));
      assert.ok(
        layers.includes('bullfrog') && !layers.includes('flights-line'),
      );
      assert.equal(
        await tab.getByLabel('Wildlife habitat Opacity').inputValue(),
        '60',
      );
      const changed = difference(sent, await pixels(tab));
      assert.ok(changed < 0.01, `${changed} of the pixels differ`);
      assert.ok(difference(sent, start) > 0.5, 'unlike the default view');
      assert.deepEqual(await violations(tab), []);
    });

    it(`${name}: Back and Forward step through toggles, and Reset cleans the link`, async (t) => {
      const { open } = await visitorFor(t);
      const page = await open(`/?${query}`);
      const home = page.url();
      const layersAfter = async (action) => {
        await action;
        await mapAtRest(page);
        return drawnLayers(page);
      };

      const first = await drawnLayers(page);
      const second = await layersAfter(
        toggle(page, 'State capitals').press('Space'),
      );
      const third = await layersAfter(toggle(page, 'Earthquakes').uncheck());
      assert.equal(second.length, first.length + 1);
      assert.equal(third.length, second.length - 1);

      assert.deepEqual(await layersAfter(page.goBack()), second);
      assert.ok(await toggle(page, 'Earthquakes').isChecked());
      assert.deepEqual(await layersAfter(page.goBack()), first);
      assert.deepEqual(await layersAfter(page.goForward()), second);
      assert.deepEqual(await layersAfter(button(page, 'Reset').click()), first);
      await page.waitForURL((url) => url.search === new URL(home).search);
    });

    it(`${name}: every group draws`, async (t) => {
      const { open } = await visitorFor(t);
      const page = await open(`/?${query}&${ALL_OFF}`);
      const bare = await pixels(page);
      const rows = await page.locator('[data-group]').all();
      assert.ok(rows.length >= 12);
      assert.deepEqual(await drawnLayers(page), []);

      for (const row of rows) {
        const id = await row.getAttribute('data-group');
        await row.getByRole('checkbox').press('Space');
        await mapAtRest(page);
        assert.ok(difference(bare, await pixels(page)) > 0.001, `${id} shows`);
        assert.deepEqual(await row.getByRole('alert').allInnerTexts(), []);
        await row.getByRole('checkbox').press('Space');
      }
      await mapAtRest(page);
      assert.equal(difference(bare, await pixels(page)), 0);
    });
  }

  it('keeps the view, in the link too, when the engine changes', async (t) => {
    const { open } = await visitorFor(t);
    const page = await open('/?birds=true&flights=false&map=3/30/-80');
    const layers = await drawnLayers(page);

    await page.getByLabel('Engine').selectOption('maplibre');
    await page.locator('.maplibregl-canvas').waitFor();
    await mapAtRest(page);
    await cameraInAddress(page);
    assert.deepEqual(await drawnLayers(page), layers);
    assert.deepEqual(
      ['engine', 'birds', 'map'].map((name) => param(page, name)),
      ['maplibre', 'true', '3/30/-80'],
    );

    await page.goBack();
    await page.locator('.mapboxgl-canvas').waitFor();
    await mapAtRest(page);
    assert.deepEqual(await drawnLayers(page), layers);
  });

  it('loads a group when first shown, and offers a retry if that fails', async (t) => {
    const { open, problems, requests } = await visitorFor(t);
    const page = await open(`/?${ALL_OFF}`);
    assert.ok(!requests.includes('/data/unemployment.tsv'));

    let hold;
    const held = new Promise((resolve) => (hold = resolve));
    await page.route('**/unemployment.tsv', hold, { times: 1 });
    await toggle(page, 'Unemployment').check();
    await page.getByText('Loading…').waitFor();
    await (await held).fulfill({ status: 503 });
    await page.getByRole('alert').getByText('status 503').waitFor();
    assert.deepEqual(await violations(page), []);
    for (const problem of problems.splice(0)) assert.match(problem, /503/);

    await button(page, 'Retry').click();
    await mapAtRest(page);
    assert.deepEqual(await drawnLayers(page), ['unemployment-fill']);
    assert.equal(await page.getByRole('alert').count(), 0);
  });

  it('fits a screen 360 px wide', async (t) => {
    const { open } = await visitorFor(t, {
      viewport: { width: 360, height: 640 },
    });
    const page = await open('/?habitat=true&airports=true');
    const overflowing = await page
      .locator('html, .demo-main, .sidebar-groups')
      .evaluateAll((all) =>
        all
          .filter((box) => box.scrollWidth > box.clientWidth)
          .map((box) => box.className),
      );
    assert.deepEqual(overflowing, []);
    assert.deepEqual(await violations(page), []);
  });
});
