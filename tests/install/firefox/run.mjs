// Uses the demo in Firefox, with a real mouse, on both of its engines.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ENGINES } from '../../e2e/helpers/demo.mjs';
import {
  difference,
  drawnLayers,
  mapAtRest,
  pixels,
} from '../../e2e/helpers/map.mjs';
import { serveDemo } from '../../e2e/helpers/serve-demo.mjs';
import { ADDON, manifestOf } from '../files.mjs';
import { readOptions } from '../options.mjs';
import { launchFirefox } from './launch.mjs';
import { pageOf, until } from './page.mjs';

const RIGHT_BUTTON = 2;
const CLEAR_OF_PANEL = [620, 300];

const STEPS = {
  async 'every group of the atlas draws'({ page, open }) {
    await open('/', 'layer-groups=[]');
    const bare = await pixels(page);
    const { ids, home } = await page.evaluate(() => {
      const { groups, camera } = globalThis.demoMap.state;
      return { ids: groups.map(({ id }) => id), home: camera };
    });
    assert.ok(ids.length >= 12);
    for (const id of ids) {
      const toggle = `.jane-panel-group[data-group="${id}"] input`;
      await page.click(toggle);
      await mapAtRest(page);
      assert.ok(difference(bare, await pixels(page)) > 0.001, `${id} shows`);
      assert.notDeepEqual(await drawnLayers(page), [], `${id} has layers`);
      await page.click(toggle);
      // Some bring a viewport of their own.
      await page.evaluate(
        (camera) => globalThis.demoMap.state.setCamera(camera),
        home,
      );
    }
    await mapAtRest(page);
    assert.equal(difference(bare, await pixels(page)), 0);
  },

  async 'a toggle and a drag outlast a reload, and Back undoes them'({
    page,
    open,
  }) {
    await open('/', 'layer-groups=["states"]');
    await page.click('label', 'State capitals');
    await page.drag(CLEAR_OF_PANEL, [700, 340]);
    await page.waitForURL(/capitals=true.*map=/);
    await mapAtRest(page);
    const layers = await drawnLayers(page);

    await page.reload();
    await mapAtRest(page);
    assert.deepEqual(await drawnLayers(page), layers);
    await page.goBack();
    await until(
      async () => `${await drawnLayers(page)}` === 'states-line',
      'Back',
    );
  },

  async 'a joined value shows on hover, and the menu opens'({ page, open }) {
    await open('/', 'layer-groups=["unemployment"]&map=7/32.55/-87.2');
    const autauga = await pointOf(page, [-86.64, 32.53]);
    await page.hover(autauga);
    await page.find('.jane-tooltip', 'Autauga');
    await page.clickAt(autauga, RIGHT_BUTTON);
    await page.click('[role=menuitem]', 'Centre here');
    await page.waitForURL(/map=7\/32\.5\d*\/-86\.6/);
  },

  async 'it prints a PDF'({ page, open, downloads }) {
    await open('/', 'layer-groups=["states"]');
    await page.click('button', 'Print');
    await page.find('[name=dpi]');
    // Software WebGL pays for every pixel.
    await page.evaluate(() => {
      const select = globalThis.document.querySelector('[name=dpi]');
      select.value = '96';
      select.dispatchEvent(new Event('change', { bubbles: true }));
    });
    await page.click('button', 'Save PDF');
    const file = path.join(downloads, 'Atlas.pdf');
    const read = () =>
      fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
    await until(() => read().includes('%%EOF'), file);
    assert.match(read(), /\/Subtype \/Image/);
    fs.rmSync(file);
  },

  async 'a timeline filters'({ page, open }) {
    await open('/filters', 'airports=false&birds=false');
    const count = () =>
      page.evaluate(
        () =>
          globalThis.demoMap.instance.queryRenderedFeatures({
            layers: ['earthquakes-circle'],
          }).length,
      );
    const all = await count();
    const [x, y] = await page.find('[role=slider]', 'Day from');
    await page.drag([x, y], [x + 120, y]);
    await mapAtRest(page);
    const some = await count();
    assert.ok(some > 0 && some < all, `${some} of ${all} are left`);
  },

  async 'a rectangle is drawn into the link'({ page, open }) {
    await open('/draw');
    await page.click('button', 'Rectangle');
    await page.find('canvas.jane-drawing');
    await page.drag(CLEAR_OF_PANEL, [700, 380]);
    await page.waitForURL(/drawing=rectangle/);
  },

  async 'a click drills down'({ page, open }) {
    await open('/drill-down');
    await page.find('[role=option]', 'Midwest');
    await mapAtRest(page);
    await page.clickAt(await pointOf(page, [-98.4, 38.5]));
    await page.find('[aria-current=location]', 'Midwest');
  },

  async 'deck.gl and a custom layer draw'({ page, open, canvas }) {
    await open('/custom');
    // On Mapbox GL 1.13, deck.gl draws on a canvas of its own, which `pixels` cannot see.
    const ids = canvas.includes('mapbox') ? ['vignette'] : ['arcs', 'vignette'];
    for (const id of ids) {
      const before = await pixels(page);
      await page.evaluate((id) => {
        const group = globalThis.demoMap.state.group(id);
        group.setVisible(!group.visible);
      }, id);
      await until(
        async () => difference(before, await pixels(page)) > 0.001,
        id,
      );
      await mapAtRest(page);
    }
  },

  async 'the other pages load their layers'({ page, open }) {
    for (const route of ['/markers', '/shapes', '/routes']) {
      await open(route);
      assert.notDeepEqual(await drawnLayers(page), [], route);
    }
  },
};

// It has no app to install or build.
if (readOptions().runs('check')) await seeDemo();

async function seeDemo() {
  const server = await serveDemo();
  let firefox;
  try {
    firefox = await launchFirefox();
    await runSteps(firefox, server.origin);
  } finally {
    server.close();
    await firefox?.close();
  }
  const engines = ['ember-source', 'mapbox-gl', 'maplibre-gl'].map(
    (name) =>
      `${name} ${manifestOf(path.join(ADDON, 'node_modules', name)).version}`,
  );
  console.log(`Passed with Firefox ${firefox.version}, ${engines.join(', ')}.`);
}

async function runSteps(firefox, origin) {
  const page = await pageOf(firefox, origin);
  const errors = [];
  await firefox.on('log.entryAdded', ({ level, text }) => {
    if (level === 'error') errors.push(text);
  });

  for (const { name, query, canvas } of ENGINES) {
    const open = async (route, params = '') => {
      await page.goto(`${route}?${query}&${params}`);
      await page.find(canvas);
      await mapAtRest(page);
    };
    for (const [title, step] of Object.entries(STEPS)) {
      await step({ page, open, canvas, downloads: firefox.downloads });
      assert.deepEqual(errors, []);
      console.log(`\t${name}: ${title}`);
    }
  }
}

function pointOf(page, lngLat) {
  return page.evaluate((at) => {
    const gl = globalThis.demoMap.instance;
    const { left, top } = gl.getCanvas().getBoundingClientRect();
    const { x, y } = gl.project(at);
    return [left + x, top + y];
  }, lngLat);
}
