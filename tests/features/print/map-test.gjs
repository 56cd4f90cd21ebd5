import { find, settled } from '@ember/test-helpers';
import { pixelAt } from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { busyStyle } from '../../helpers/busy-style';
import { moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  collection,
  css,
  fill,
  GREEN,
  pngUrl,
  point,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import {
  assertNear,
  assertReleased,
  readImage,
  readPdf,
  smallPage,
} from '../../helpers/printed';
import { scripted } from '../../helpers/scripted';
import { renderMap } from '../../helpers/test-map';

const INK = [28, 37, 48];
const CYAN = [0, 255, 255];
const MAGENTA = [255, 0, 255];
const YELLOW = [255, 255, 0];

function dots(id, color, places) {
  const paint = {
    'circle-color': css(color),
    'circle-radius': 6,
    'circle-pitch-scale': 'viewport',
  };
  const data = collection(places.map((place) => point(place)));
  return { id, type: 'geojson', data, layers: [{ id, type: 'circle', paint }] };
}

/** Metres along a parallel of the WGS 84 ellipsoid. */
function groundDistance(degrees, latitude) {
  const angle = (latitude * Math.PI) / 180;
  const radius = 6378137 / Math.sqrt(1 - 0.00669438 * Math.sin(angle) ** 2);
  return (degrees * Math.PI * radius * Math.cos(angle)) / 180;
}

moduleOnEachEngine('print | the map', function (engine, hooks) {
  hooks.beforeEach(() => {
    const { style } = document.querySelector('#ember-testing');
    style.setProperty('--jane-map-height', '300px');
    style.width = '420px';
  });
  hooks.afterEach((assert) => {
    const { style } = document.querySelector('#ember-testing');
    style.removeProperty('--jane-map-height');
    style.removeProperty('width');
    assertReleased(assert);
  });

  async function engineModule() {
    const loaded = await engine.load();
    return loaded.Map ? loaded : loaded.default;
  }

  /** A page of the view's own size, so that a point on it is a pixel on screen. */
  const likeScreen = () =>
    smallPage().format({ width: 420, height: 300, unit: 'pt' });

  test('shows filters, joins, opacity, icons, patterns and bearing in their places', async function (assert) {
    const plots = squareGroup('plots', RED, {
      data: collection([
        square([-20, 10], { kind: 'a' }),
        square([-20, -10], { kind: 'b' }),
      ]),
      filters: [{ type: 'multi-select', column: 'kind' }],
    });
    const joined = {
      id: 'joined',
      type: 'geojson',
      data: collection([square([20, 10], { code: 'x' })]),
      join: {
        key: 'code',
        featureKey: 'code',
        value: 'color',
        data: [{ code: 'x', color: css(GREEN) }],
      },
      layers: [
        {
          id: 'joined',
          type: 'fill',
          paint: {
            'fill-color': ['to-color', ['feature-state', 'color'], '#000'],
          },
        },
      ],
    };
    const pictured = {
      id: 'pictured',
      type: 'geojson',
      data: collection([point([20, -10]), square([0, -15])]),
      icons: { cyan: pngUrl(CYAN), yellow: pngUrl(YELLOW) },
      layers: [
        { id: 'pattern', type: 'fill', paint: { 'fill-pattern': 'yellow' } },
        {
          id: 'icon',
          type: 'symbol',
          filter: ['==', '$type', 'Point'],
          layout: { 'icon-image': 'cyan' },
        },
      ],
    };
    const args = await renderMap(engine, {
      basemap: basemap(),
      groups: [plots, joined, pictured, squareGroup('faint', BLUE)],
      options: { bearing: 30, attributionControl: false },
    });
    args.group('plots').setFilter('kind', ['a']);
    args.group('faint').setOpacity(0.5);

    const pdf = await likeScreen().dpi(144).tileSize(400).print(args.map);
    const [{ picture }] = await readPdf(pdf);
    const gl = args.map.instance;
    const printedAt = (place) =>
      picture.at(gl.project(place).x, gl.project(place).y);
    assert.deepEqual(printedAt([-20, 10]), RED, 'kept');
    assert.deepEqual(
      printedAt([-20, -10]),
      [255, 255, 255, 255],
      'filtered out',
    );
    assert.deepEqual(printedAt([20, 10]), GREEN, 'joined');
    assert.deepEqual(printedAt([0, -15]), [...YELLOW, 255], 'pattern');
    assertNear(assert, printedAt([0, 0])[0], 128, 2, 'opacity');
    const icon = picture.find(CYAN);
    assertNear(assert, icon.width, 16, 2, 'icon size');
    assertNear(assert, icon.x, gl.project([20, -10]).x, 1.5, 'icon place');
    assertNear(assert, icon.y, gl.project([20, -10]).y, 1.5, 'icon place');
  });

  test('prints a bare GL map with its feature state, markers and transformRequest', async function (assert) {
    const { Map, Marker } = await engineModule();
    const server = await scripted({ body: { ...square([-20, 0]), id: 7 } });
    await renderMap(engine);
    const container = document.createElement('div');
    Object.assign(container.style, { width: '420px', height: '300px' });
    find('.jane-map').after(container);
    const color = [
      'case',
      ['to-boolean', ['feature-state', 'lit']],
      css(GREEN),
      css(RED),
    ];
    const gl = new Map({
      ...engine.options,
      container,
      attributionControl: false,
      transformRequest: (url) => ({
        url: url.endsWith('/secret') ? server.url : url,
      }),
      style: {
        version: 8,
        sources: {
          own: { type: 'geojson', data: `${location.origin}/secret` },
        },
        layers: [
          {
            id: 'own',
            type: 'fill',
            source: 'own',
            paint: { 'fill-color': color },
          },
        ],
      },
    });
    try {
      await new Promise((resolve) => gl.once('load', resolve));
      gl.setFeatureState({ source: 'own', id: 7 }, { lit: true });
      const element = document.createElement('div');
      Object.assign(element.style, {
        width: '20px',
        height: '10px',
        background: css(BLUE),
      });
      new Marker({ element, anchor: 'bottom' }).setLngLat([10, 10]).addTo(gl);
      new Marker({ color: css(MAGENTA) }).setLngLat([20, -10]).addTo(gl);

      const picture = await readImage(
        await likeScreen().dpi(144).tileSize(300).png(gl),
      );
      assertNear(assert, picture.find(GREEN).x / 2, gl.project([-20, 0]).x, 1);
      const marker = picture.find(BLUE);
      assertNear(assert, marker.width / 2, 20, 1);
      assertNear(assert, marker.x / 2, gl.project([10, 10]).x, 1.5);
      assertNear(assert, marker.y / 2, gl.project([10, 10]).y - 5, 1.5);
      const pin = picture.find(MAGENTA);
      assertNear(assert, pin.x / 2, gl.project([20, -10]).x, 1.5);
      assertNear(
        assert,
        (pin.y + pin.height / 2) / 2,
        gl.project([20, -10]).y,
        3,
        'its tip',
      );
    } finally {
      gl.remove();
      container.remove();
    }
  });

  test('tiles leave no seams, and a higher DPI keeps labels and line weights', async function (assert) {
    const { map } = await renderMap(engine, {
      basemap: await busyStyle(),
      options: { bearing: 20, pitch: 45 },
    });
    const whole = await readImage(await smallPage().dpi(144).png(map));
    const pdf = await smallPage().dpi(144).tileSize(256).print(map);
    const [{ picture: paged }] = await readPdf(pdf, 2);
    const tiled = await readImage(
      await smallPage().dpi(144).tileSize(256).png(map),
    );
    // Shrunk, so that only what moved or changed size differs, not sharpness.
    const small = { width: 210, height: 149 };
    const coarse = await readImage(whole.canvas, small);
    const fine = await readImage(await smallPage().dpi(216).png(map), small);

    for (const color of [RED, GREEN, BLUE])
      assert.true(whole.find(color, 80).count > 300, `${css(color)} is drawn`);
    assertNear(assert, tiled.differenceFrom(whole), 0, 0.0002, 'in an image');
    assertNear(
      assert,
      paged.find(GREEN).count / whole.find(GREEN).count,
      1,
      0.1,
      'in a PDF',
    );
    assertNear(
      assert,
      fine.differenceFrom(coarse),
      0,
      0.005,
      'at a higher DPI',
    );
  });

  for (const [name, options] of Object.entries({
    'a world view': { zoom: 0.3 },
    'a pitched view': { zoom: 4, pitch: 55, bearing: -40 },
  })) {
    test(`every paper shape contains all of ${name}`, async function (assert) {
      const args = await renderMap(engine, { options });
      const gl = args.map.instance;
      const colors = [RED, GREEN, BLUE, CYAN];
      args.groups = [
        [4, 4],
        [416, 4],
        [4, 296],
        [416, 296],
      ].map((corner, i) =>
        dots(`corner-${i}`, colors[i], [gl.unproject(corner).toArray()]),
      );
      await settled();
      for (const [width, height] of [
        [300, 800],
        [800, 200],
      ]) {
        const page = smallPage().format({ width, height, unit: 'pt' });
        if (height > width) page.portrait();
        const picture = await readImage(await page.png(args.map));
        assert.deepEqual(
          colors.filter((color) => !picture.find(color, 60)),
          [],
          `${width} × ${height}`,
        );
      }
    });
  }

  for (const [latitude, dpi] of [
    [0, 100],
    [70, 200],
  ]) {
    test(`the scale is true at ${latitude}° and ${dpi} DPI`, async function (assert) {
      const span = 0.02 / Math.cos((latitude * Math.PI) / 180);
      const { map } = await renderMap(engine, {
        groups: [
          dots('west', RED, [[-span / 2, latitude]]),
          dots('east', GREEN, [[span / 2, latitude]]),
        ],
        options: { center: [0, latitude], zoom: 12.3 + Math.log2(0.02 / span) },
      });
      const measure = async (builder) => {
        const pdf = await builder
          .dpi(dpi)
          .scale({ maxWidthPercent: 80 })
          .print(map);
        const [{ picture, text }] = await readPdf(pdf, 3);
        const apart = picture.find(GREEN).x - picture.find(RED).x;
        const { y, height } = picture.find(INK, 2);
        let bar = 0;
        for (let x = 0; x < picture.width; x++)
          if (picture.at(x, y + height / 2 - 2)[0] < 128) bar++;
        const [, count, unit] = /([\d.]+) (k?m)\b/.exec(text);
        const stated = count * (unit === 'km' ? 1000 : 1);
        const metres = groundDistance(span, latitude);
        assertNear(
          assert,
          ((bar / apart) * metres) / stated,
          1,
          0.01,
          'the bar',
        );
        return metres / ((apart / 3 / 72) * 0.0254);
      };
      await measure(smallPage());
      assertNear(
        assert,
        await measure(smallPage().fixedScale(24000)),
        24000,
        240,
      );
    });
  }

  test('a failed tile, a stall and a cancel reject, and the live map is left alone', async function (assert) {
    const base64 = pngUrl(RED, 256).split(',')[1];
    const server = await scripted({ base64 });
    const tiles = [`${server.url}/{z}/{x}/{y}`];
    const { map } = await renderMap(engine, {
      groups: [
        {
          id: 'aerial',
          type: 'raster',
          tiles,
          layers: [{ id: 'aerial', type: 'raster' }],
        },
      ],
    });
    const events = [];
    for (const name of ['move', 'resize', 'styledata'])
      map.on(name, () => events.push(name));
    const ratio = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');

    await server.answer({ status: 500 });
    await assert.rejects(
      smallPage().print(map),
      /source "aerial" failed \(HTTP 500\)/,
    );
    await server.answer({ hold: true });
    await assert.rejects(
      smallPage().timeout(400).print(map),
      /timed out after 0.4 s/,
    );
    await server.answer({ base64 });

    const cancel = new AbortController();
    let context;
    const printing = smallPage()
      .tileSize(128)
      .signal(cancel.signal)
      .onProgress((fraction) => {
        if (fraction < 0.2) return;
        const canvas = document.querySelector('.jane-print-stage canvas');
        context = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
        cancel.abort();
      })
      .print(map);
    await assert.rejects(printing, (error) => error.name === 'AbortError');
    assert.true(context.isContextLost(), 'the GPU is given back');

    assert.deepEqual(events, []);
    assert.deepEqual(await pixelAt([0, 0]), RED);
    assert.deepEqual(
      Object.getOwnPropertyDescriptor(window, 'devicePixelRatio'),
      ratio,
    );
  });

  test("prints the app's own layers and a canvas source, and asks for the sharp sprite", async function (assert) {
    const index = await scripted({
      body: { dot: { x: 0, y: 0, width: 16, height: 16, pixelRatio: 1 } },
    });
    const sheet = await scripted({ base64: pngUrl(CYAN).split(',')[1] });
    const transformRequest = (url) => {
      const [, file] = /\/(sprite.*)$/.exec(url) ?? [];
      return {
        url: file
          ? `${(file.includes('.png') ? sheet : index).url}/${file}`
          : url,
      };
    };
    const { map } = await renderMap(engine, {
      basemap: { ...basemap(), sprite: `${location.origin}/sprite` },
      options: { transformRequest, attributionControl: false },
    });
    const gl = map.instance;
    const { canvas } = await readImage(
      await (await fetch(pngUrl(BLUE))).blob(),
    );
    const coordinates = [
      [10, 10],
      [20, 10],
      [20, 0],
      [10, 0],
    ];
    gl.addSource('drawn', {
      type: 'canvas',
      canvas,
      coordinates,
      animate: false,
    });
    gl.addSource('spot', { type: 'geojson', data: point([-20, 0]) });
    gl.addLayer({ id: 'drawn', type: 'raster', source: 'drawn' });
    gl.addLayer({
      id: 'spot',
      type: 'symbol',
      source: 'spot',
      layout: { 'icon-image': 'dot' },
    });
    gl.addLayer(fill('own', GREEN, { source: 'places' }));

    const picture = await readImage(await likeScreen().dpi(144).png(map));
    assertNear(assert, picture.find(GREEN).x, 420, 2);
    assertNear(assert, picture.find(BLUE).x / 2, gl.project([15, 5]).x, 1);
    assertNear(assert, picture.find(CYAN).x / 2, gl.project([-20, 0]).x, 1);
    assert.true((await sheet.requests()).at(-1).includes('@2x'));
  });
});
