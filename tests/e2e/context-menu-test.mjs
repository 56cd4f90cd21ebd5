import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { violations } from './helpers/accessibility.mjs';
import { ENGINES, setupDemo } from './helpers/demo.mjs';

const VIEW = 'layer-groups=[]&map=4/37/-118';
const RIGHT = { button: 'right' };

const menus = (page) => page.getByRole('menu');
const item = (page, name) => page.getByRole('menuitem', { name });
const canvas = (page) => page.locator('.jane-map canvas');
const focused = (page) => page.locator(':focus');
const camera = (page) => page.evaluate(() => globalThis.demoMap.state.camera);

/** Opens the atlas with its panel folded away, as that covers the left of the map. */
async function bareMap(open, url) {
  const page = await open(url);
  await page.getByRole('button', { name: 'Layers', exact: true }).click();
  return page;
}

function stillness(page) {
  return page.waitForFunction(() => !globalThis.demoMap.instance.isMoving());
}

/** Counts showings, as a drag would close a menu that it had wrongly opened. */
async function countShowings(page) {
  const seen = await page.evaluateHandle(() => {
    const added = [];
    new globalThis.MutationObserver((changes) =>
      added.push(...changes.flatMap(({ addedNodes }) => [...addedNodes])),
    ).observe(globalThis.demoMap.instance.getContainer(), { childList: true });
    return added;
  });
  return () =>
    seen.evaluate(
      (added) => added.filter(({ role }) => role === 'menu').length,
    );
}

/** Opens the menu and its submenu, and checks that both are whole and on top. */
async function assertInViewAt(page, x, y) {
  await page.mouse.click(x, y, RIGHT);
  await item(page, 'Basemap').click();
  const seen = await menus(page).evaluateAll((panels) =>
    panels.map((panel) => {
      const { left, top, right, bottom } = panel.getBoundingClientRect();
      return [
        [left + 3, top + 3],
        [right - 3, bottom - 3],
      ].every((corner) =>
        panel.contains(panel.ownerDocument.elementFromPoint(...corner)),
      );
    }),
  );
  assert.deepEqual(seen, [true, true], `at ${x}, ${y}`);
  await page.keyboard.press('Tab');
}

describe('the context menu', () => {
  const visitorFor = setupDemo();

  for (const { name, query } of ENGINES) {
    it(`${name}: real input opens it, and drags do not`, async (t) => {
      const { open, context } = await visitorFor(t, { hasTouch: true });
      const page = await bareMap(open, `/?${query}&${VIEW}`);
      const { mouse, keyboard } = page;
      const showings = await countShowings(page);
      const box = await canvas(page).boundingBox();
      const [x, y] = [box.x + 40, box.y + box.height * 0.7];

      await mouse.click(x, y, RIGHT);
      await item(page, 'Basemap').hover();
      await item(page, 'Dark').waitFor();
      await mouse.click(x - 20, y);
      assert.equal(await menus(page).count(), 0);

      for (const key of ['ContextMenu', 'Shift+F10']) {
        await keyboard.press(key);
        await keyboard.press('ArrowDown');
        assert.equal(await focused(page).innerText(), 'Copy link to here');
        await keyboard.press('Escape');
        assert.equal(await canvas(page).and(focused(page)).count(), 1);
      }

      const devtools = await context.newCDPSession(page);
      const touch = (type, ...touchPoints) =>
        devtools.send('Input.dispatchTouchEvent', { type, touchPoints });

      // Before any tap, as the engines take a tap and then a drag for a zoom.
      const before = await camera(page);
      await touch('touchStart', { x, y });
      for (const step of [30, 60]) await touch('touchMove', { x: x + step, y });
      // The finger rests until a timer as long as the menu's has run out.
      await page.evaluate(() => new Promise((end) => setTimeout(end, 500)));
      await touch('touchEnd');
      await stillness(page);
      assert.notDeepEqual((await camera(page)).center, before.center);

      await touch('touchStart', { x, y });
      await menus(page).waitFor();
      await touch('touchEnd');
      await item(page, 'Basemap').tap();
      await item(page, 'Dark').waitFor();
      await page.touchscreen.tap(x - 20, y);
      assert.equal(await menus(page).count(), 0);
      assert.equal(await showings(), 4);

      for (const button of ['left', 'right']) {
        await mouse.move(x, y);
        await mouse.down({ button });
        await mouse.move(x + 60, y, { steps: 2 });
        await mouse.up({ button });
        await stillness(page);
      }
      assert.notEqual((await camera(page)).bearing, 0);
      assert.equal(await showings(), 4);
    });
  }

  it('copies, stays in view, and is accessible', async (t) => {
    const { open } = await visitorFor(t);
    const page = await bareMap(open, `/?${VIEW}`);
    const box = await canvas(page).boundingBox();
    const copied = async (label) => {
      await page.mouse.click(box.x + 30, box.y + box.height - 60, RIGHT);
      await page.evaluate(() => navigator.clipboard.writeText(''));
      await item(page, label).click();
      await page.getByText('Copied', { exact: true }).waitFor();
      const read = () => page.evaluate(() => navigator.clipboard.readText());
      for (let tries = 0; tries < 100 && !(await read()); tries++);
      return read();
    };

    const [lat, lng] = (await copied('Copy coordinates')).split(', ');
    const { searchParams } = new URL(await copied('Copy link to here'));
    const linked = searchParams.get('map').split('/');
    assert.ok(lat < 36 && lng < -119, 'south-west of the centre');
    assert.ok(
      Math.hypot(linked[0] - 4, linked[1] - lat, linked[2] - lng) < 0.01,
    );
    assert.ok(searchParams.has('layer-groups'));

    await assertInViewAt(page, box.x + box.width - 3, box.y + 3);
    await assertInViewAt(page, box.x + box.width - 3, box.y + box.height - 60);

    await page.mouse.click(box.x + 30, box.y + box.height - 60, RIGHT);
    await item(page, 'Basemap').click();
    assert.deepEqual(await violations(page), []);
    await item(page, 'Dark').click();

    await page.evaluate(async () => {
      const gl = globalThis.demoMap.instance;
      const resized = new Promise((resolve) => gl.once('resize', resolve));
      await gl.getContainer().requestFullscreen();
      await resized;
    });
    await assertInViewAt(page, 3, 3);
    await assertInViewAt(page, 3, page.viewportSize().height - 60);
  });

  it('prints', async (t) => {
    const { open } = await visitorFor(t);
    const page = await open('/?layer-groups=[]&map=8/30/-140');
    await canvas(page).click(RIGHT);
    const saving = page.waitForEvent('download');
    await item(page, 'Print').click();
    const file = await saving;
    assert.equal(file.suggestedFilename(), 'map.pdf');
    assert.match(
      await readFile(await file.path(), 'latin1'),
      /^%PDF.*\/Image/s,
    );
  });
});
