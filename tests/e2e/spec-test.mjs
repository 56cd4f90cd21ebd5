import assert from 'node:assert/strict';
import { once } from 'node:events';
import path from 'node:path';
import { after, before, test } from 'node:test';
import express from 'express';
import { violations } from './helpers/accessibility.mjs';
import { setupDemo } from './helpers/demo.mjs';
import { drawnLayers, mapAtRest } from './helpers/map.mjs';

const visitorFor = setupDemo();
const SQUARE = {
  type: 'Feature',
  id: 1,
  properties: { name: 'Square' },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [-9, -9],
        [9, -9],
        [9, 9],
        [-9, 9],
        [-9, -9],
      ],
    ],
  },
};
const groupOf = (id, data = SQUARE) => ({
  id,
  type: 'geojson',
  data,
  clickable: true,
  layers: [{ id, type: 'fill', paint: { 'fill-color': 'red' } }],
});
const specOf = (...layerGroups) => ({
  version: 1,
  id: 'map',
  view: { zoom: 2 },
  layerGroups,
});

/** An origin of its own, with a blank page, the script, and data that tells who asked with what. */
async function startSite() {
  const tokens = [];
  const app = express();
  app.use((_request, response, next) => {
    response.set({
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Allow-Headers': 'Authorization',
      'Cache-Control': 'no-store',
    });
    next();
  });
  app.get('/', (_request, response) =>
    response.send(
      '<!doctype html><link rel=icon href=data:,><div id=one style=height:200px></div><div id=two style=height:200px></div>',
    ),
  );
  app.get('/square', (request, response) => {
    tokens.push(request.headers.authorization);
    response.json(SQUARE);
  });
  app.use(
    express.static(path.resolve(import.meta.dirname, '../../standalone')),
  );
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    tokens,
    server,
  };
}

let site, other;
before(async () => ([site, other] = [await startSite(), await startSite()]));
after(() =>
  [site, other].forEach(({ server }) => server.close().closeAllConnections()),
);

/** A page of `site`, where `show(id, spec, options)` embeds the demo's renderer as `embeds[id]`. */
async function hostPage(t, trust) {
  const { context, origin, allow } = await visitorFor(t);
  allow(site.origin, other.origin);
  await context.addInitScript(
    (given) => (globalThis.rendererTrust = given),
    trust,
  );
  const page = await context.newPage();
  await page.goto(site.origin);
  await page.evaluate(async (renderer) => {
    const { embed } = await import('/embed.mjs');
    const [embeds, events] = [{}, { one: [], two: [] }];
    const show = (id, spec, options) =>
      embed(`#${id}`, spec, {
        renderer,
        timeout: 60_000,
        onEvent: (event) => events[id].push(event),
        ...options,
      }).then(
        (handle) => void (embeds[id] = handle),
        (error) => error.message,
      );
    Object.assign(globalThis, { embeds, events, show });
  }, `${origin}/renderer`);

  return {
    page,
    show: (...args) => page.evaluate((args) => globalThis.show(...args), args),
    frame: async (id) =>
      (await page.locator(`#${id} iframe`).elementHandle()).contentFrame(),
    event: async (id, type) => {
      const found = await page.waitForFunction(
        ([id, type]) =>
          globalThis.events[id].findLast((event) => event.type === type),
        [id, type],
      );
      return found.jsonValue();
    },
  };
}

const hasLayer = (frame, id) =>
  frame.waitForFunction((id) => globalThis.demoMap?.instance.getLayer(id), id);

test('two embeds on another origin take patches and send events, each by itself', async (t) => {
  const { page, show, frame, event } = await hostPage(t, {
    allowedOrigins: [site.origin],
  });
  assert.equal(await show('one', specOf(groupOf('a'))), undefined);
  assert.equal(await show('two', specOf(groupOf('b'))), undefined);
  const [one, two] = [await frame('one'), await frame('two')];
  assert.ok(
    await one.evaluate(() =>
      globalThis.document.featurePolicy.allowsFeature('geolocation'),
    ),
    'a <Geolocate> in the frame may ask for the location',
  );
  await event('one', 'init');
  assert.deepEqual(await event('one', 'data-loaded'), {
    type: 'data-loaded',
    group: 'a',
  });
  await mapAtRest(one);

  await one.locator('canvas').click();
  assert.equal((await event('one', 'click')).feature.properties.name, 'Square');
  assert.equal((await event('one', 'hover')).feature.group, 'a');
  await one.getByRole('button', { name: 'Zoom in' }).click();
  assert.equal((await event('one', 'view-changed')).view.zoom, 3);
  assert.equal(
    await page.evaluate(() => globalThis.embeds.one.spec.view.zoom),
    3,
  );

  await page.evaluate(
    () =>
      (globalThis.embeds.one.spec.layerGroups[0].layers[0].paint['fill-color'] =
        'reddish'),
  );
  assert.equal(
    (await event('one', 'error')).errors[0].path,
    '/layerGroups/0/layers/0/paint/fill-color',
  );
  const color = await page.evaluate((group) => {
    const { layerGroups } = globalThis.embeds.one.spec;
    layerGroups.push(group);
    return layerGroups[0].layers[0].paint['fill-color'];
  }, groupOf('c'));
  assert.equal(color, 'red', 'the refused write is gone from the page too');
  await hasLayer(one, 'c');

  await one.goto(one.url());
  await hasLayer(one, 'c');
  assert.equal(
    await one.evaluate(() => globalThis.demoMap.instance.getZoom()),
    3,
    'a reload comes back as it was',
  );

  await mapAtRest(two);
  assert.deepEqual(await drawnLayers(two), ['b']);
  assert.deepEqual(
    await page.evaluate(() => globalThis.events.two.map(({ type }) => type)),
    ['init', 'data-loaded'],
  );
  await page.evaluate(() => globalThis.embeds.one.destroy());
  assert.equal(await page.locator('iframe').count(), 1);
});

test('a write made while the iframe reloads is kept', async (t) => {
  const { page, show, frame } = await hostPage(t, {
    allowedOrigins: [site.origin],
  });
  await show('one', specOf(groupOf('a')));
  await page.evaluate(
    (group) =>
      new Promise((resolve) => {
        const { spec, iframe } = globalThis.embeds.one;
        globalThis.addEventListener('message', ({ data }) => {
          if (data.type === 'waiting') resolve(spec.layerGroups.push(group));
        });
        globalThis.document.querySelector('#two').append(iframe);
      }),
    groupOf('late'),
  );
  await hasLayer(await frame('two'), 'late');
  assert.deepEqual(
    await page.evaluate(() =>
      globalThis.embeds.one.spec.layerGroups.map(({ id }) => id),
    ),
    ['a', 'late'],
  );
});

test('the token goes to listed hosts alone, and only the parent is heard', async (t) => {
  const { page, show, frame } = await hostPage(t, {
    allowedOrigins: [site.origin],
    tokenHosts: [site.origin],
  });
  const [listed, unlisted] = [site, other].map(
    ({ origin }) => `${origin}/square`,
  );
  await show('one', specOf(groupOf('a', listed), groupOf('b', unlisted)), {
    authToken: 'first',
  });
  const one = await frame('one');
  await mapAtRest(one);

  // A sibling of the right origin tries to steer the map.
  await page.evaluate(async () => {
    const sibling = globalThis.document.body.appendChild(
      globalThis.document.createElement('iframe'),
    );
    sibling.contentWindow.eval(
      `parent.frames[0].postMessage({ protocol: 'ember-jane-maps/1', type: 'patch', patches: [{ op: 'remove', path: '/layerGroups/a' }] }, '*')`,
    );
  });
  await page.evaluate(
    (group) => {
      globalThis.embeds.one.updateAuth('second');
      globalThis.embeds.one.spec.layerGroups.push(group);
    },
    groupOf('c', listed),
  );
  await hasLayer(one, 'c');
  await mapAtRest(one);

  assert.deepEqual(await drawnLayers(one), ['a', 'b', 'c']);
  assert.deepEqual(site.tokens, ['Bearer first', 'Bearer second']);
  assert.deepEqual(other.tokens, [undefined]);
});

test('an embed that cannot work rejects with the reason, and leaves nothing', async (t) => {
  const closed = await hostPage(t, {});
  assert.match(
    await closed.show('one', specOf()),
    /@allowedOrigins: http:\/\/127.0.0.1:\d+ is not among them/,
  );

  const { page, show } = await hostPage(t, { allowedOrigins: [site.origin] });
  assert.match(
    await show('one', specOf({ id: 'a' })),
    /\/layerGroups\/0\/layers expected a list/,
  );
  assert.match(
    await show('one', specOf(), { renderer: other.origin, timeout: 200 }),
    /did not answer within 0.2 s/,
  );
  assert.match(
    await show('one', specOf(), { renderer: 'javascript:1' }),
    /renderer: expected the http/,
  );
  assert.match(await show('three', specOf()), /container: expected an element/);
  assert.equal(await page.locator('iframe').count(), 0);
});

test('the plain page of the demo steers its map', async (t) => {
  const { context } = await visitorFor(t, {
    viewport: { width: 500, height: 700 },
  });
  const page = await context.newPage();
  await page.goto('/embed.html');
  const frame = await (
    await page.locator('iframe').elementHandle()
  ).contentFrame();
  await hasLayer(frame, 'epicentres');
  await page.getByLabel('Earthquakes', { exact: true }).uncheck();
  await frame.waitForFunction(
    () => !globalThis.demoMap.instance.getLayer('epicentres'),
  );
  await page.getByRole('button', { name: 'Go to California' }).click();
  await page.getByText(/^view-changed .*"zoom":4.5/).waitFor();
});

test('the playground shows an error at its path, and draws the mended spec', async (t) => {
  const { open } = await visitorFor(t);
  const page = await open('/playground');
  await hasLayer(page, 'epicentres');
  const field = page.getByLabel("The map's spec");
  const text = await field.inputValue();

  await field.fill(text.replace('"circle-radius"', '"circle-radus"'));
  await page
    .getByRole('button', {
      name: /\/layerGroups\/1\/layers\/0\/paint\/circle-radus/,
    })
    .click();
  assert.match(
    await page.locator('[data-message]').textContent(),
    /"circle-radus": 4/,
  );
  assert.equal(
    await field.evaluate(({ value, selectionStart }) =>
      value.slice(selectionStart - 9, selectionStart),
    ),
    '-radus": ',
  );
  assert.deepEqual(await violations(page), []);

  await field.fill(text.replace('"epicentres"', '"quakes"'));
  await hasLayer(page, 'quakes');
  await page.getByText('The spec is valid.').waitFor();
});
