import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { violations } from './helpers/accessibility.mjs';
import { setupDemo } from './helpers/demo.mjs';
import { mapAtRest } from './helpers/map.mjs';

const QUAKES_ONLY = '/filters?airports=false&birds=false';
const locale = 'en-US';

const handle = (page, name) => page.getByRole('slider', { name });
const field = (page, name) => page.locator(`input[aria-label="${name}"]`);
const box = (page, name) => page.getByRole('checkbox', { name, exact: true });
const summaries = (page) =>
  page.locator('.jane-timeline__summary').allInnerTexts();
const inLink = (page, name, value) =>
  page.waitForURL((url) => url.searchParams.get(name) === value, {
    timeout: 5000,
  });

async function centerOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The distinct values of a column among a layer's features on screen. */
async function drawn(page, layer, column) {
  await mapAtRest(page);
  const values = await page.evaluate(
    ([layer, column]) =>
      globalThis.demoMap.instance
        .queryRenderedFeatures({ layers: [layer] })
        .map(({ properties }) => properties[column]),
    [layer, column],
  );
  return [...new Set(values)].sort();
}

async function quakeDays(page) {
  const times = await drawn(page, 'earthquakes-circle', 'time');
  return [...new Set(times.map((time) => new Date(time).getUTCDate()))];
}

async function swipe(page, { x, y }, right, down) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x, y });
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await touch('touchMove', { x: x + right * share, y: y + down * share });
  }
  await touch('touchEnd');
}

describe('the Filters page', () => {
  const visitorFor = setupDemo();

  it('a mouse drags a handle, off the track too, and Clear undoes it', async (t) => {
    const { open } = await visitorFor(t, { locale });
    const page = await open(QUAKES_ONLY);
    const from = await centerOf(handle(page, 'Day from'));
    const to = await centerOf(handle(page, 'Day to'));

    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + ((to.x - from.x) * 5) / 7, from.y + 60, {
      steps: 4,
    });
    assert.deepEqual(await quakeDays(page), [5, 6, 7]);
    await page.mouse.up();
    await page.mouse.move(from.x, from.y);
    await inLink(page, 'days', '2018-02-05..');

    // Taking hold of a handle by its edge does not move it.
    const least = await centerOf(handle(page, 'Magnitude from'));
    const before = await summaries(page);
    await page.mouse.click(least.x + 7, least.y);
    assert.deepEqual(await summaries(page), before);

    await page
      .getByRole('button', { name: 'Clear', exact: true })
      .first()
      .click();
    await inLink(page, 'days', null);
    assert.equal((await quakeDays(page)).length, 8);
  });

  it('on a phone a finger drags and taps, and scrolls past', async (t) => {
    const { open } = await visitorFor(t, {
      locale,
      viewport: { width: 360, height: 640 },
      hasTouch: true,
      isMobile: true,
    });
    const page = await open(`${QUAKES_ONLY}&engine=maplibre`);
    const from = await centerOf(handle(page, 'Day from'));
    const to = await centerOf(handle(page, 'Day to'));
    const day = (to.x - from.x) / 7;

    await page.touchscreen.tap(from.x + day, from.y);
    await inLink(page, 'days', '2018-02-01..');
    await swipe(page, to, -3 * day, 0);
    await inLink(page, 'days', '2018-02-01..2018-02-04');
    assert.deepEqual(await quakeDays(page), [1, 2, 3, 4]);

    await swipe(page, { ...to, x: to.x - day }, 0, -120);
    await page.waitForFunction(
      () => globalThis.document.querySelector('.filters-panel').scrollTop > 0,
    );
    assert.equal((await summaries(page))[0], 'Feb 1, 2018 – Feb 4, 2018');
    assert.deepEqual(await violations(page), []);
  });

  it('dates are typed key by key', async (t) => {
    const { open } = await visitorFor(t, { locale });
    const page = await open(QUAKES_ONLY);
    await field(page, 'Day from').pressSequentially('02032018');
    await field(page, 'Day to').pressSequentially('02042018');
    await inLink(page, 'days', '2018-02-03..2018-02-04');
    assert.deepEqual(await quakeDays(page), [3, 4]);

    // A date left half typed goes back to the one in force.
    await field(page, 'Day from').press('Backspace');
    await field(page, 'Magnitude from').focus();
    assert.equal(await field(page, 'Day from').inputValue(), '2018-02-03');
  });

  it('hands the URL over to the atlas with no clash', async (t) => {
    const { open, problems } = await visitorFor(t);
    const page = await open(QUAKES_ONLY);
    await page.getByRole('link', { name: 'Atlas' }).click();
    await page.waitForFunction(() => globalThis.demoMap.id === 'atlas');
    assert.deepEqual(problems, []);
  });

  it('a link gives the same features and labels 25 hours apart', async (t) => {
    const viewOf = async (page) => ({
      quakes: await drawn(page, 'earthquakes-circle', 'time'),
      states: await drawn(page, 'airports-circle', 'state'),
      birds: await drawn(page, 'birds-circle', 'cartodb_id'),
      labels: await summaries(page),
    });
    const openIn = async (timezoneId, url) => {
      const { open } = await visitorFor(t, { locale, timezoneId });
      const page = await open(url);
      await page.getByRole('checkbox', { name: 'Bobolink' }).waitFor();
      await field(page, 'Season to').waitFor();
      return page;
    };

    const page = await openIn(
      'Pacific/Kiritimati',
      '/filters?species=Bobolink&season=2015-06-01..',
    );
    await field(page, 'Day from').fill('2018-02-02');
    await field(page, 'Day to').fill('2018-02-02');
    await box(page, 'All regions').uncheck();
    await box(page, 'Northeast').check();
    await box(page, 'NY').uncheck();
    await field(page, 'Season to').fill('2015-06-10');
    await inLink(page, 'season', '2015-06-01..2015-06-10');

    const sent = await viewOf(page);
    assert.deepEqual(await quakeDays(page), [2]);
    assert.equal(sent.states.join(' '), 'CT MA ME NH NJ PA RI VT');
    assert.equal(sent.birds.length, 10);
    assert.equal(sent.labels[0], 'Feb 2, 2018');
    assert.deepEqual(await violations(page), []);

    const tab = await openIn('Pacific/Pago_Pago', page.url());
    assert.deepEqual(await viewOf(tab), sent);
    assert.ok(await box(tab, 'Northeast').evaluate((b) => b.indeterminate));
  });
});
