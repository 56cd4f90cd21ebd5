import {
  click,
  find,
  focus,
  render,
  settled,
  triggerEvent,
} from '@ember/test-helpers';
import { Draw, DrillDown } from 'ember-jane-maps';
import {
  clickAt,
  drawnLayers,
  hoverAt,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import {
  ALDER,
  background,
  BIRCH,
  CEDAR,
  crumbs,
  drawn,
  renderDrill,
  setupReducedMotion,
} from '../../helpers/drill';
import { box, level, LEVELS } from '../../helpers/regions';
import { MAPBOX_1, moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  css,
  GREEN,
  RED,
  squareGroup,
  WHITE,
} from '../../helpers/fixtures';
import { readPdf, smallPage } from '../../helpers/printed';
import { scripted } from '../../helpers/scripted';
import { MapArgs, TestMap } from '../../helpers/test-map';

const [COUNTRY, PROVINCE, WARD] = LEVELS;
const press = (key) => triggerEvent(document.activeElement, 'keydown', { key });
const active = () =>
  document.getElementById(
    find('[role=listbox]').getAttribute('aria-activedescendant'),
  );
const selected = () => drawn(/selected-fill$/);

moduleOnEachEngine('drill-down', function (engine, hooks) {
  setupReducedMotion(hooks);

  test('colours by a join, with labels and a legend, across a basemap switch', async function (assert) {
    const join = {
      data: [
        { id: 1, rate: 2 },
        { id: 2, rate: 8 },
      ],
      key: 'id',
      value: 'rate',
    };
    const colorBy = {
      title: 'Rate',
      thresholds: [5],
      palette: [css(RED), css(BLUE)],
    };
    const { drill, map } = await renderDrill(
      engine,
      {
        levels: [PROVINCE, { ...WARD, join, colorBy }],
        labels: true,
        theme: { opacity: 1, color: css(GREEN) },
      },
      {
        basemaps: ['a', 'b'].map((id, n) => ({
          id,
          style: basemap(n ? GREEN : WHITE),
        })),
      },
    );
    assert.deepEqual(await pixelAt(ALDER), GREEN);
    assert.dom('.jane-legend').doesNotExist();

    await clickAt(ALDER);
    map.map.state.setBasemap('b');
    await settled();
    assert.deepEqual([await pixelAt(ALDER), await pixelAt(BIRCH)], [RED, BLUE]);
    assert.deepEqual(drawn(/labels/), ['Alder', 'Birch']);
    assert.dom('.jane-legend__heading').hasText('Rate');
    assert
      .dom('.jane-legend li')
      .exists({ count: 3 }, 'two classes, and no data');
    assert.dom('[role=option]').hasText('Alder Rate 2');
    await hoverAt(BIRCH);
    assert.dom('.jane-tooltip').hasText('Birch Rate 8');
    assert.deepEqual(map.map.state.groups, []);

    drill.isShown = false;
    await settled();
    assert.deepEqual([drawnLayers(), map.messages], [[], []]);
  });

  test('fits a region across the antimeridian', async function (assert) {
    const parts = [
      [170, -20, 180, -10],
      [-180, -20, -160, -10],
    ].map((bounds) => box('f', 'Isles', null, bounds));
    const { map } = await renderDrill(engine, { levels: [level('a', parts)] });
    const { center, zoom } = map.map.state.camera;
    assert.strictEqual(Math.round(center[0]), -175);
    assert.true(zoom > 3, `zoom ${zoom}`);
  });
});

module('drill-down', function (hooks) {
  setupRenderingTest(hooks);
  setupReducedMotion(hooks);

  test('a clickable custom layer is no background', async function (assert) {
    const clicks = [];
    const layer = {
      id: 'own',
      type: 'custom',
      render() {},
      featureAt: ({ x }) => (x < 12 ? { properties: {} } : undefined),
    };
    const on = { click: ({ feature }) => clicks.push(feature.layer) };
    const groups = [{ id: 'corner', layers: [{ layer, on }] }];
    await renderDrill(MAPBOX_1, {}, { groups });
    await clickAt(ALDER);
    await clickAt(background());
    assert.deepEqual([clicks, drawn()], [['own'], ['East', 'West']]);
  });

  test('a click goes down; the background, Escape and a breadcrumb go up', async function (assert) {
    const { drill, map } = await renderDrill(MAPBOX_1);
    const home = map.map.state.camera;
    assert.deepEqual(drawn(), ['Land']);
    await clickAt(ALDER);
    assert.deepEqual(drawn(), ['East', 'West']);
    await clickAt(ALDER);
    assert.deepEqual(
      [drawn(), crumbs()],
      [
        ['Alder', 'Birch'],
        ['All regions', 'Land', 'West'],
      ],
    );
    assert.strictEqual(Math.round(map.map.state.camera.center[0]), -10);
    assert.deepEqual(drill.calls.slice(0, 4), [
      'hover Land',
      'click Land',
      'hover undefined',
      'path 1',
    ]);

    await clickAt(background());
    assert.deepEqual(drawn(), ['East', 'West']);
    await triggerEvent('canvas', 'keydown', { key: 'Escape' });
    assert.deepEqual(drawn(), ['Land']);
    await drill.state.goTo('02', 'province');
    await settled();
    assert.deepEqual(drawn(), ['Cedar']);
    await click('.jane-drill__path button');
    assert.deepEqual(drawn(), ['Land']);
    assert.strictEqual(
      map.map.state.camera.zoom.toFixed(3),
      home.zoom.toFixed(3),
    );
  });

  test('the fit is animated unless motion is reduced', async function (assert) {
    const { map } = await renderDrill(MAPBOX_1, { showDivisions: true });
    const gl = map.map.instance;
    let frames = 0;
    gl.on('render', () => (frames += Number(gl.isMoving())));
    await clickAt(ALDER);
    assert.strictEqual(frames, 0);
    this.isStill = false;
    await clickAt(background());
    assert.true(frames > 0);
  });

  test("another group's click is no background click", async function (assert) {
    const shop = squareGroup('shop', RED, {
      data: box(1, 'Shop', 1, [0.5, -2, 3, 2]),
      clickable: true,
    });
    await renderDrill(MAPBOX_1, { showDivisions: true }, { groups: [shop] });
    await clickAt(ALDER);
    await clickAt([1.5, 0]);
    assert.deepEqual(crumbs(), ['Land', 'West']);
  });

  test('stays put while a drawing tool is in hand', async function (assert) {
    const args = new MapArgs(MAPBOX_1);
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <DrillDown @map={{map}} @levels={{LEVELS}} />
          <Draw @map={{map}} />
        </TestMap>
      </template>,
    );
    await clickAt(ALDER);
    await click('.jane-draw [name=polygon]');
    await clickAt(background());
    await triggerEvent(document.body, 'keydown', { key: 'Escape' });
    assert.deepEqual(drawn(), ['East', 'West']);
  });

  test('Escape clears a selected feature before it goes up', async function (assert) {
    const shop = squareGroup('shop', RED, {
      data: box(1, 'Shop', 1, [0.5, -2, 3, 2]),
      clickable: true,
    });
    const { drill, map } = await renderDrill(
      MAPBOX_1,
      { showDivisions: true, isShown: false },
      { groups: [shop] },
    );
    drill.isShown = true;
    await settled();
    await clickAt(ALDER);
    await clickAt([1.5, 0]);
    assert.strictEqual(map.map.state.selected.group, 'shop');
    await triggerEvent('canvas', 'keydown', { key: 'Escape' });
    assert.deepEqual(
      [map.map.state.selected, crumbs()],
      [undefined, ['Land', 'West']],
    );
  });

  test("a level's own source may name a file", async function (assert) {
    const ring = '0,0 9,0 9,9 0,0';
    const kml = `<kml><Placemark><name>Isle</name><ExtendedData><Data name="id"><value>a</value></Data></ExtendedData><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;
    const data = `data:text/xml;charset=utf-8,${encodeURIComponent(kml)}`;
    const { map } = await renderDrill(MAPBOX_1, {
      levels: [{ id: 'isles', source: { type: 'kml', data } }],
    });
    assert.deepEqual([drawn(), map.messages], [['Isle'], []]);
  });

  test('skips a level, and isolates a region at the end', async function (assert) {
    await renderDrill(MAPBOX_1, {
      startRegion: '01',
      showDivisions: true,
      skipLevels: ['province'],
      isolate: true,
    });
    assert.deepEqual(drawn(), ['Alder', 'Birch', 'Cedar']);
    await clickAt(BIRCH);
    assert.deepEqual(
      [drawn(), selected(), crumbs()],
      [['Birch'], ['Birch'], ['Land', 'Birch']],
    );
    await clickAt(BIRCH);
    assert.deepEqual(selected(), []);
  });

  test('selects at the end level, and a second click clears', async function (assert) {
    await renderDrill(MAPBOX_1, { showDivisions: true, endLevel: 'province' });
    await clickAt(ALDER);
    await clickAt(CEDAR);
    assert.deepEqual(selected(), ['East']);
    await clickAt(CEDAR);
    assert.deepEqual([selected(), crumbs()], [[], ['Land']]);
  });

  test('a controlled selection changes only when the app says', async function (assert) {
    const asked = [];
    const onSelectionChange = (ids) => asked.push(ids);
    const { drill } = await renderDrill(MAPBOX_1, {
      startLevel: 'ward',
      selectionMode: 'multi',
      selected: ['002'],
      onSelectionChange,
    });
    await clickAt(CEDAR);
    assert.deepEqual([asked, selected()], [[['002', 'c,1']], ['Birch']]);
    drill.selected = asked[0];
    await settled();
    assert.deepEqual(selected(), ['Birch', 'Cedar']);
  });

  test('a policy colours and disables, and can change', async function (assert) {
    const { drill } = await renderDrill(MAPBOX_1, {
      startLevel: 'ward',
      theme: { opacity: 1, color: 'black', disabledColor: css(WHITE) },
      policy: {
        levels: { ward: { color: css(GREEN) } },
        regions: {
          ward: { '01': { color: css(RED) }, '002': { enabled: false } },
        },
      },
    });
    const colors = () =>
      Promise.all([ALDER, BIRCH, CEDAR].map((at) => pixelAt(at)));
    assert.deepEqual(await colors(), [RED, WHITE, GREEN]);
    await clickAt(BIRCH);
    assert.deepEqual([selected(), drill.calls], [[], ['hover Birch']]);
    assert.dom('[role=option][aria-disabled=true]').hasText('Birch');
    drill.policy = { levels: { ward: { color: css(BLUE) } } };
    await hoverAt(background());
    assert.deepEqual(await colors(), [BLUE, BLUE, BLUE]);
  });

  test('the keyboard reaches and activates every region, and hears of it', async function (assert) {
    await renderDrill(MAPBOX_1, {
      showDivisions: true,
      selectionMode: 'multi',
    });
    await focus('[role=listbox]');
    await press('ArrowDown');
    assert.dom(active()).hasText('West opens');
    assert.deepEqual(drawn(/focused$/), ['West']);
    await press('Enter');
    assert.dom('.jane-drill__news').hasText('West. ward: 2.');
    await press('End');
    await press(' ');
    assert.dom(active()).hasText('Birch').hasAria('selected', 'true');
    assert.dom('.jane-drill__news').hasText('Birch selected.');
    await assertAccessible(assert);
    await press('Escape');
    assert.dom(active()).hasText('West opens');

    await press('Enter');
    await focus('[aria-current]');
    await press('Escape');
    assert.dom(document.activeElement).hasText('Land').hasTagName('button');
  });

  test('prints with its colours, labels and legend', async function (assert) {
    const join = { data: [{ id: 1, rate: 2 }], key: 'id', value: 'rate' };
    const colorBy = {
      title: 'Rate',
      thresholds: [5],
      palette: [css(RED), css(BLUE)],
    };
    const { map } = await renderDrill(MAPBOX_1, {
      levels: [{ ...PROVINCE, join, colorBy }],
      labels: true,
      theme: { opacity: 1, labelHaloColor: css(GREEN) },
    });
    const [{ text, picture }] = await readPdf(
      await smallPage().dpi(144).legend().print(map.map),
      2,
    );
    assert.true(picture.find(RED).count > 5000, 'more than a swatch');
    assert.ok(picture.find(GREEN, 60), 'a halo');
    assert.true(text.includes('Rate'), text);
  });

  test('a wrong start region is reported, and can be mended', async function (assert) {
    const { drill, map } = await renderDrill(MAPBOX_1, {
      startLevel: 'province',
      startRegion: 'c,1',
    });
    assert.strictEqual(map.messages.length, 1);
    assert.dom('.jane-drill [role=alert]').includesText('wrong level');
    drill.startRegion = '02';
    await settled();
    assert.deepEqual(drawn(), ['East']);
    assert.dom('.jane-drill [role=alert]').doesNotExist();
  });

  test('a level that fails to load leaves the view, and can be retried', async function (assert) {
    const file = await scripted({ status: 503 });
    const levels = [COUNTRY, { id: 'province', source: 'provinces' }];
    const sources = { provinces: { type: 'geojson', data: file.url } };
    const { map } = await renderDrill(MAPBOX_1, { levels }, { sources });
    assert.deepEqual(await file.requests(), []);
    await clickAt(ALDER);
    assert.deepEqual(
      [drawn(), map.messages],
      [['Land'], [`@levels[1].source: ${file.url} answered 503`]],
    );
    await file.answer({ body: PROVINCE.source.data });
    await click('.jane-drill [role=alert] button');
    assert.deepEqual(drawn(), ['East', 'West']);
  });
});
