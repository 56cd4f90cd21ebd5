import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_3, MAPLIBRE } from '../../helpers/engines';
import {
  BLUE,
  collection,
  css,
  GREEN,
  pngUrl,
  point,
  RED,
  square,
} from '../../helpers/fixtures';
import { assertNear, readImage, smallPage } from '../../helpers/printed';
import { scripted } from '../../helpers/scripted';
import { renderMap } from '../../helpers/test-map';

const SCREEN = { width: 320, height: 240 };
// A pixel counts as red or blue once that colour covers half of this one.
const LAND = [0, 255, 0];

const geojson = (features) => ({ type: 'geojson', data: collection(features) });
const ground = (color) => ({
  id: 'ground',
  type: 'background',
  paint: { 'background-color': color },
});
const fill = (id, paint) => ({ id, type: 'fill', source: id, paint });

/** Icons on a grid around the origin, so that many lie across a seam. */
function iconGrid(step) {
  const places = Array.from({ length: 81 }, (_, i) =>
    point([step * ((i % 9) - 4), step * (Math.floor(i / 9) - 4)]),
  );
  const layout = { 'icon-image': 'icon', 'icon-allow-overlap': true };
  return {
    ...geojson(places),
    id: 'icons',
    icons: { icon: pngUrl(BLUE) },
    layers: [{ id: 'icons', type: 'symbol', layout }],
  };
}

/** Ridges that run from west to east, 3,300 m high, in Terrain-RGB. */
async function ridges() {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = 256;
  const context = canvas.getContext('2d');
  for (let y = 0; y < 256; y++) {
    const metres = 1650 * (1 - Math.cos((y / 256) * 8 * Math.PI));
    const code = Math.round((metres + 10000) * 10);
    context.fillStyle = css([code >> 16, (code >> 8) & 255, code & 255]);
    context.fillRect(0, y, 256, 1);
  }
  const { url } = await scripted({ base64: canvas.toDataURL().split(',')[1] });
  const tiles = [`${url}/{z}/{x}/{y}`];
  return { type: 'raster-dem', tiles, tileSize: 256, maxzoom: 10 };
}

module('print | tiles', function (hooks) {
  setupRenderingTest(hooks);
  hooks.beforeEach(() => {
    const { style } = document.querySelector('#ember-testing');
    style.setProperty('--jane-map-height', `${SCREEN.height}px`);
    style.width = `${SCREEN.width}px`;
  });
  hooks.afterEach(() => {
    const { style } = document.querySelector('#ember-testing');
    style.removeProperty('--jane-map-height');
    style.removeProperty('width');
  });

  async function show(engine, style, options, groups) {
    const { map } = await renderMap(engine, {
      groups,
      basemap: { version: 8, ...style },
      options: { attributionControl: false, ...options },
    });
    return map;
  }

  function screenOf({ instance: gl }) {
    return new Promise((resolve) => {
      gl.once('idle', () => {
        gl.once('render', () => resolve(readImage(gl.getCanvas(), SCREEN)));
        gl.triggerRepaint();
      });
      gl.triggerRepaint();
    });
  }

  /** Asserts that a print in six tiles equals one in a single tile, and that both show what the screen does. */
  async function assertPrintsRight(assert, map, colors) {
    const page = smallPage().format({ ...SCREEN, unit: 'pt' });
    const screen = await screenOf(map);
    const whole = await readImage(await page.png(map));
    const tiled = await readImage(await page.tileSize(128).png(map));

    assertNear(assert, tiled.differenceFrom(whole), 0, 0.0005, 'tiled');
    for (const color of colors) {
      const [printed, shown] = [tiled, screen].map((each) =>
        each.find(color, 128),
      );
      const name = css(color);
      assertNear(assert, printed?.count / shown.count, 1, 0.2, `${name} area`);
      assertNear(assert, printed?.x, shown.x, 3, `${name} across`);
      assertNear(assert, printed?.y, shown.y, 3, `${name} down`);
    }
  }

  const blended = {
    sources: {
      under: geojson([square([-4, 2])]),
      multiplied: geojson([square([0, -2]), square([30, 10])]),
      faint: geojson([square([-20, -10]), square([-16, -8])]),
    },
    layers: [
      ground('#fff'),
      fill('under', { 'fill-color': '#ff0' }),
      fill('multiplied', {
        'fill-color': '#0ff',
        'fill-layer-blend': 'multiply',
      }),
      fill('faint', {
        'fill-color': '#000',
        'fill-outline-color': '#f00',
        'fill-layer-opacity': 0.5,
      }),
    ],
  };

  test("MapLibre's layer blending and layer opacity", async function (assert) {
    const map = await show(MAPLIBRE, blended);
    await assertPrintsRight(assert, map, [GREEN, [0, 255, 255]]);

    const page = smallPage().dpi(216).tileSize(512);
    const sharp = await readImage(await page.png(map));
    assert.strictEqual(sharp.find(RED, 60), undefined, 'an outline fades too');
  });

  for (const engine of [MAPBOX_3, MAPLIBRE]) {
    async function showTerrain() {
      return show(
        engine,
        {
          sources: {
            dem: await ridges(),
            east: geojson([square([5.02, 0])]),
          },
          terrain: { source: 'dem' },
          layers: [ground(css(LAND)), fill('east', { 'fill-color': css(RED) })],
        },
        { zoom: 10, pitch: 60, center: [0, 0.02] },
        [iconGrid(0.03)],
      );
    }

    test(`terrain, with icons behind it, on ${engine.name}`, async function (assert) {
      const map = await showTerrain();
      await assertPrintsRight(assert, map, [RED, BLUE]);

      const strip = smallPage().format({ width: 6000, height: 8, unit: 'pt' });
      await assert.rejects(
        strip.dpi(360).crop().print(map),
        /needs more than this GPU has; lower the DPI/,
      );
    });

    test(`the globe on ${engine.name}`, async function (assert) {
      const isMapLibre = engine === MAPLIBRE;
      const map = await show(
        engine,
        {
          ...(isMapLibre
            ? {
                projection: { type: 'globe' },
                sky: { 'atmosphere-blend': 0.3 },
              }
            : { fog: {} }),
          sources: { plot: geojson([square([30, 30])]) },
          layers: [ground(css(LAND)), fill('plot', { 'fill-color': css(RED) })],
        },
        {
          zoom: 0.4,
          center: [40, 20],
          ...(!isMapLibre && { projection: 'globe' }),
        },
        [iconGrid(20)],
      );
      await assertPrintsRight(assert, map, [RED, BLUE]);
    });
  }
});
