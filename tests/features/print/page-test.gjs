import { click } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1 } from '../../helpers/engines';
import {
  BLUE,
  collection,
  css,
  GREEN,
  pngUrl,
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
import { renderMap, startMap } from '../../helpers/test-map';

const INK = [28, 37, 48];
const MM = 72 / 25.4;
const redAllOver = {
  version: 8,
  sources: {},
  layers: [
    { id: 'land', type: 'background', paint: { 'background-color': css(RED) } },
  ],
};

/** Its data is out of view, so that its colours are on the page only as a legend. */
function categories(count) {
  const names = Array.from({ length: count }, (_, index) => `Kind ${index}.`);
  const color = [
    'match',
    ['get', 'kind'],
    ...names.flatMap((name) => [name, css(GREEN)]),
    css(BLUE),
  ];
  return {
    id: 'zones',
    title: 'Zoning',
    type: 'geojson',
    data: collection([square([170, 70], { kind: names[0] })]),
    layers: [{ id: 'zones', type: 'fill', paint: { 'fill-color': color } }],
    filters: [
      { type: 'multi-select', column: 'use', title: 'Use' },
      { type: 'timeline', column: 'since', title: 'In force' },
      { type: 'range', column: 'floors', title: 'Floors' },
    ],
  };
}

module('print | the page', function (hooks) {
  setupRenderingTest(hooks);
  hooks.afterEach(assertReleased);

  test('has the size and margins asked for', async function (assert) {
    const { map } = await renderMap(MAPBOX_1, {
      basemap: redAllOver,
      options: { zoom: 4 },
    });
    const service = this.owner.lookup('service:map-print');
    service.registerFormat('Card', { width: 10, height: 15, unit: 'cm' });
    const builder = service.build().format('card').dpi(72).tileSize(100);
    const [{ size, picture }] = await readPdf(
      await builder.margins([5, 10, 15, 20], 'mm').print(map),
      1.7,
    );

    assert.deepEqual(
      size.map((side) => Math.round(side / MM)),
      [100, 150],
    );
    const { x, y, width, height, count } = picture.find(RED, 4);
    assert.deepEqual(
      [x, y, width, height].map((side) => Math.round(side / 1.7 / MM)),
      [55, 70, 70, 130],
    );
    assert.strictEqual(count, width * height, 'no hairline between tiles');
  });

  test('fits everything on the smallest paper', async function (assert) {
    const { map } = await renderMap(MAPBOX_1, {
      basemap: redAllOver,
      groups: [categories(2)],
    });
    const builder = this.owner
      .lookup('service:map-print')
      .build()
      .format('a10');
    const [{ picture, text }] = await readPdf(
      await builder.title('Tiny').legend().scale().northArrow().print(map),
      4,
    );
    assert.true(
      picture.find(RED).count > 0.25 * picture.width * picture.height,
    );
    assert.true(text.includes('Tiny'));
  });

  test('waits for a map that is still loading, and reports progress', async function (assert) {
    const { args, settling } = startMap(MAPBOX_1, {
      groups: [squareGroup('plots')],
    });
    while (!document.querySelector('.jane-map'))
      await new Promise(requestAnimationFrame);
    const heard = [];
    const builder = smallPage()
      .tileSize(200)
      .onProgress((n) => heard.push(n));
    assert.ok((await readImage(await builder.png(args.map))).find(RED));
    assert.deepEqual(heard, heard.toSorted());
    assert.deepEqual([heard[0], heard.at(-1), heard.length > 6], [0, 1, true]);
    await settling;
  });

  test('always credits its sources, as plain text, and links to the view', async function (assert) {
    const attribution = '<a href="https://example.com">© Survey &amp; Co</a>';
    const { map } = await renderMap(MAPBOX_1, {
      groups: [squareGroup('plots', RED, { attribution })],
      options: { attributionControl: false },
    });
    const [plain] = await readPdf(await smallPage().print(map));
    assert.strictEqual(plain.text, '© Survey & Co');

    const url = 'https://example.com/?a=(1)&b=é';
    const [given] = await readPdf(await smallPage().link(url).print(map));
    assert.deepEqual(given.links, [new URL(url).href]);
    const [live] = await readPdf(await smallPage().link().print(map));
    assert.deepEqual(live.links, [await map.link()]);
  });

  test('says that a shown group has only one page of its features', async function (assert) {
    const body = { ...collection([square()]), exceededTransferLimit: true };
    const { url } = await scripted({ body });
    const args = await renderMap(MAPBOX_1, {
      groups: [squareGroup('lots', RED, { title: 'Lots', data: url })],
      options: { attributionControl: false },
    });
    await click('.jane-notices button');
    const [partial] = await readPdf(await smallPage().print(args.map));
    assert.strictEqual(
      partial.text,
      'Lots: the server sent only some of the features.',
    );

    args.group('lots').setVisible(false);
    const [hidden] = await readPdf(await smallPage().print(args.map));
    assert.strictEqual(hidden.text, '');
  });

  test('the legend has the visible groups with their filters', async function (assert) {
    const args = await renderMap(MAPBOX_1, {
      groups: [
        categories(2),
        squareGroup('hidden', RED, { title: 'Unseen', visible: false }),
        squareGroup('bare', RED, { title: 'Keyless', legend: { items: [] } }),
      ],
      strings: { locale: 'en-US' },
    });
    args.group('zones').setFilter('use', ['Shop', 'Home']);
    args.group('zones').setFilter('since', { from: '2010-02-03' });
    const pages = await readPdf(await smallPage().legend().print(args.map), 2);

    assert.strictEqual(pages.length, 1);
    const [{ text, picture }] = pages;
    for (const words of [
      'Zoning',
      'Use: Shop, Home',
      'In force: from Feb 3, 2010',
      'Kind 1.',
    ])
      assert.true(text.includes(words), `${words} in ${text}`);
    assert.false(/Unseen|Keyless|Floors/.test(text));
    assert.ok(picture.find(GREEN));
    assert.ok(picture.find(BLUE));
  });

  test('a long legend flows onto more pages', async function (assert) {
    const { map } = await renderMap(MAPBOX_1, { groups: [categories(150)] });
    for (const orientation of ['portrait', 'landscape']) {
      const pages = await readPdf(
        await smallPage()[orientation]().legend().print(map),
      );
      const rows = pages.flatMap(({ text }) => text.match(/Kind \d+\./g));
      assert.deepEqual(
        rows,
        Array.from({ length: 150 }, (_, i) => `Kind ${i}.`),
      );
      assert.true(pages[1].text.startsWith('Zoning (continued)'));
    }
  });

  test('text in any script is drawn and can be read back', async function (assert) {
    const { map } = await renderMap(MAPBOX_1);
    for (const title of [
      'Café (São) \\ <b>€',
      'Łódź Việt Nam',
      'Карта Αθήνα',
      'מפת העיר',
      'خريطة المدينة',
      '東京の地図 𠮷',
    ]) {
      const builder = smallPage().dpi(216).title(title);
      const [{ text, picture }] = await readPdf(await builder.print(map), 3);
      assert.strictEqual(text, title);
      // An image has the text as the browser itself draws it.
      const expected = (await readImage(await builder.png(map))).find(INK, 100);
      const drawn = picture.find(INK, 100);
      assertNear(assert, drawn.count / expected.count, 1, 0.15, title);
      assertNear(assert, drawn.width, expected.width, 4, title);
    }
  });

  test('the north arrow turns with the map', async function (assert) {
    const { map } = await renderMap(MAPBOX_1, { options: { bearing: 90 } });
    const [{ items, picture }] = await readPdf(
      await smallPage().northArrow().print(map),
      2,
    );
    const { x, width, height } = picture.find(INK, 60);
    assert.true(width > 1.5 * height, 'it lies on its side');
    assert.true(
      items.find(({ str }) => str === 'N').transform[4] < x / 2 - 5,
      'north is to the left',
    );
  });

  test('a header and a footer scale from their baseline', async function (assert) {
    const { map } = await renderMap(MAPBOX_1);
    const logo = await scripted({ base64: pngUrl(GREEN).split(',')[1] });
    const element = document.createElement('div');
    element.innerHTML =
      '<p data-scale-width="width" data-scale-height="height"></p><b data-scale-sum="font-size">Draft</b>';
    Object.assign(element.firstChild.style, {
      width: '40px',
      height: '20px',
      background: css(BLUE),
    });
    element.lastChild.style.fontSize = '8px';
    const baseline = {
      format: { width: 200, height: 100, unit: 'pt' },
      orientation: 'l',
    };
    const handlers = {
      logo: (_, { widthRatio, original, current }) => [
        { prop: 'width', value: `${10 * widthRatio}px` },
        {
          prop: 'height',
          value: `${(10 * current.height) / original.height}px`,
        },
      ],
    };
    const pdf = await smallPage()
      .format({ width: 400, height: 400, unit: 'pt' })
      .dpi(144)
      .header({ html: element, baseline }, (clone) =>
        clone.lastChild.append(' №2'),
      )
      .footer({
        html: `<img src="${logo.url}" data-scale-handler="logo"> Page foot<i style="position:absolute;width:1px;overflow:hidden">Unseen</i>`,
        baseline,
        handlers,
      })
      .print(map);

    // At this scale a pixel is a CSS pixel.
    const [{ picture, items, text }] = await readPdf(pdf, 96 / 72);
    assertNear(assert, picture.find(BLUE).width, 80, 2);
    assertNear(assert, picture.find(BLUE).height, 80, 2);
    assertNear(assert, picture.find(GREEN).width, 20, 2);
    assertNear(assert, picture.find(GREEN).height, 40, 2);
    assert.true(picture.find(GREEN).y > 480, 'at the foot');
    assert.true(/Draft №2\s*Page foot/.test(text), text);
    assert.false(text.includes('Unseen'), 'text for screen readers stays out');
    assertNear(assert, items[0].transform[0], 16, 0.1, 'font size in points');
    assert.strictEqual(
      element.textContent,
      'Draft',
      'the original is untouched',
    );
  });

  test('PNG and JPEG have the page in pixels, and say their DPI', async function (assert) {
    const { map } = await renderMap(MAPBOX_1, {
      groups: [squareGroup('plots')],
    });
    const builder = smallPage()
      .format({ width: 4, height: 3, unit: 'in' })
      .dpi(127);
    const [png, jpeg] = await Promise.all([
      builder.png(map),
      builder.jpeg(map),
    ]);
    for (const blob of [png, jpeg]) {
      const picture = await readImage(blob);
      assert.deepEqual([picture.width, picture.height], [508, 381]);
      assertNear(assert, picture.find(RED).x, 254, 2);
    }
    assert.deepEqual([png.type, jpeg.type], ['image/png', 'image/jpeg']);
    assert.strictEqual(
      new DataView(await png.arrayBuffer()).getUint32(41),
      5000,
    );
    assert.strictEqual(
      new DataView(await jpeg.arrayBuffer()).getUint16(14),
      127,
    );
  });

  test('a file is printed whole, or its failure stops the print', async function (assert) {
    const missing = await scripted({ status: 404 });
    const dots = (id, data) => ({
      id,
      type: 'csv',
      data,
      visible: false,
      layers: [
        {
          id,
          type: 'circle',
          paint: { 'circle-color': css(BLUE), 'circle-radius': 40 },
        },
      ],
    });
    const heavy = new Blob([
      'lat,lon,pad',
      `\n0,0,${'x'.repeat(150_000)}`.repeat(30),
    ]);
    const args = await renderMap(MAPBOX_1, {
      groups: [
        dots('heavy', URL.createObjectURL(heavy)),
        dots('lost', missing.url),
      ],
    });
    args.group('heavy').setVisible(true);
    const [{ picture }] = await readPdf(await smallPage().print(args.map));
    assert.ok(picture.find(BLUE));

    args.group('lost').setVisible(true);
    await assert.rejects(smallPage().print(args.map), /lost: .* answered 404/);
  });

  test('bad input is refused, naming the cause', async function (assert) {
    const { map } = await renderMap(MAPBOX_1);
    const missing = await scripted({ status: 404 });
    for (const [builder, message] of [
      [smallPage().format('a11'), /unknown format "a11"/],
      [
        smallPage().format({ width: 1, height: 1, unit: 'ft' }),
        /unknown unit "ft"/,
      ],
      [smallPage().format('a0').dpi(600), /limit is 300 megapixels/],
      [smallPage().dpi(NaN), /print.dpi: expected a number above 0/],
      [smallPage().margins([1, 2]), /one number or four/],
      [smallPage().margins(60, 'mm'), /no room/],
      [smallPage().title('Long '.repeat(900)), /no room for the map/],
      [smallPage().scale({ unit: 'leagues' }), /unknown unit "leagues"/],
      [smallPage().fixedScale(0), /print.fixedScale/],
      [smallPage().link('javascript:void 0'), /http\(s\) URL/],
      [smallPage().header({}), /print.header.html/],
      [smallPage().font('Source Sans 3'), /print.font: /],
      [
        smallPage().header({ html: '<p data-scale-handler="x">a</p>' }),
        /unknown scale handler "x"/,
      ],
      [
        smallPage().footer({ html: `<img src="${missing.url}" alt="logo">` }),
        /cannot read the image .*404/,
      ],
    ])
      await assert.rejects(builder.print(map), message);
    await assert.rejects(smallPage().print({}), /expected a map/);
    await assert.rejects(
      smallPage().format('b0').dpi(300).png(map),
      /150 megapixels/,
    );
  });
});
