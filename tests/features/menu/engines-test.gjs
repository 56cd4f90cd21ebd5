import { click, find, render, settled, waitUntil } from '@ember/test-helpers';
import { test } from 'qunit';
import { MAPBOX_3, moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  fill,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import {
  focusedText,
  isMenuOpen,
  menuService,
  press,
  rightClick,
  rowNamed,
  shownRows,
  touch,
} from '../../helpers/menu';
import { renderMap } from '../../helpers/test-map';
import { clickAt } from 'ember-jane-maps/test-support';

const LAND = [2, 2];
const EAST = [20, 2];
const SEA = [-15, 12];

const named = (label, scope) => ({ items: [{ label }], ...scope });

moduleOnEachEngine('the context menu', function (engine) {
  test('opens by right-click and by key, but not by a drag', async function (assert) {
    const { map } = await renderMap(engine);
    const gl = map.instance;
    menuService().register(map, named('Here'));
    await settled();

    for (const order of ['press', 'release']) {
      await rightClick(gl, SEA, { order });
      assert.deepEqual(shownRows(), ['Here'], `a click, on ${order}`);
      await rightClick(gl, SEA, { order, drag: 20 });
      assert.false(isMenuOpen(), `a drag, on ${order}`);
      gl.stop();
    }

    gl.getCanvas().focus();
    await press('F10');
    assert.false(isMenuOpen());
    for (const key of ['ContextMenu', { key: 'F10', shiftKey: true }]) {
      await press(key);
      assert.strictEqual(focusedText(), 'Here');
      await press('Escape');
      assert.false(isMenuOpen());
      assert.strictEqual(document.activeElement, gl.getCanvas());
    }

    await rightClick(gl, SEA);
    gl.jumpTo({ zoom: 3 });
    assert.false(isMenuOpen(), 'a move closes it');
  });

  test('opens by a long press, but not by a pan or a pinch', async function (assert) {
    const { map } = await renderMap(engine);
    const gl = map.instance;
    menuService().register(map, named('Here'));
    await settled();

    touch(gl, 'touchstart', SEA);
    assert.false(isMenuOpen());
    await waitUntil(isMenuOpen, { timeout: 5000 });
    assert.false(touch(gl, 'touchend', SEA), 'the lift makes no click');
    menuService().close();

    // Android's own long press arrives as `contextmenu`.
    const opensAfter = (...steps) => {
      touch(gl, 'touchstart', SEA);
      for (const [type, options] of steps) touch(gl, type, SEA, options);
      gl.getCanvas().dispatchEvent(
        new MouseEvent('contextmenu', { bubbles: true }),
      );
      const isOpen = isMenuOpen();
      touch(gl, 'touchend', SEA, { fingers: 2 });
      menuService().close();
      return isOpen;
    };
    assert.true(opensAfter());
    assert.false(opensAfter(['touchmove', { shift: 40 }]));
    assert.false(opensAfter(['touchstart', { fingers: 2 }]));
  });

  test('the most specific menu wins, and gets its features', async function (assert) {
    // The basemap has the id `land`, so the engine knows this layer by another.
    const lots = squareGroup('lots', RED, {
      data: square([0, 0], { name: 'Middle' }),
      layers: [fill('land', RED)],
      clickable: true,
    });
    const veil = squareGroup('veil', BLUE, { inert: true });
    const { map, group, messages } = await renderMap(engine, {
      basemap: basemap(),
      groups: [lots, veil],
    });
    const gl = map.instance;
    const { register, on } = menuService();
    let event;
    on('show', (shown) => (event = shown));
    const byLayer = register(map, named('Layer', { layers: 'land' }));
    register(map, named('Group', { groups: ['lots'] }));
    register(map, named('Inert', { groups: 'veil' }));
    register(gl, named('Map'));
    await clickAt(LAND);

    await rightClick(gl, LAND);
    assert.deepEqual(shownRows(), ['Layer']);
    assert.strictEqual(event.map, map);
    assert.strictEqual(event.originalEvent.type, 'contextmenu');
    assert.deepEqual(
      [event.lngLat.lng, event.lngLat.lat].map(Math.round),
      LAND,
    );
    assert.true(gl.project(LAND).dist(event.point) < 3);

    byLayer.unregister();
    await rightClick(gl, LAND);
    assert.deepEqual(shownRows(), ['Group']);
    assert.deepEqual(
      event.features.map((each) => [
        each.group,
        each.layer,
        each.properties,
        each.geometry.type,
      ]),
      [['lots', 'land', { name: 'Middle' }, 'Polygon']],
      'without the highlight layers',
    );

    group('lots').setVisible(false);
    await waitUntil(() => !isMenuOpen());
    await rightClick(gl, LAND);
    assert.deepEqual(shownRows(), ['Map']);
    assert.deepEqual(event.features, []);
    assert.deepEqual(messages, []);
  });

  test('works on a bare GL map, until that is removed', async function (assert) {
    // A <JaneMap> tells MapLibre where its worker is.
    await renderMap(engine);
    await render(
      <template>
        <div class="jane-map"></div>
      </template>,
    );
    const loaded = await engine.load();
    const gl = new (loaded.default ?? loaded).Map({
      ...engine.options,
      container: find('.jane-map'),
      style: {
        ...basemap(),
        layers: [fill('park', RED, { source: 'places' })],
      },
    });
    await new Promise((resolve) => gl.once('idle', resolve));
    const { register, open } = menuService();
    const menu = register(gl, {
      layers: 'park',
      items: [
        {
          label: 'Visit',
          onSelect: (event) =>
            assert.step(`${event.map === gl} ${event.features[0].layer}`),
        },
        'copy-link',
        'hide-group',
      ],
    });
    if (engine !== MAPBOX_3) {
      const featureset = { featuresetId: 'poi' };
      // eslint-disable-next-line qunit/no-conditional-assertions
      assert.throws(() => register(gl, { featureset }), /mapbox-gl 3\.9/);
    }

    assert.false(await open(gl, SEA));
    await rightClick(gl, LAND);
    assert.deepEqual(shownRows(), ['Visit']);
    await click(rowNamed('Visit'));
    assert.verifySteps(['true park']);

    assert.true(await menu.open(LAND));
    gl.remove();
    assert.false(isMenuOpen());
    await assert.rejects(menu.open(), /not registered/);
  });

  if (engine === MAPBOX_3) {
    test('a featureset of an import scopes a menu', async function (assert) {
      const data = {
        version: 8,
        sources: {
          parks: {
            type: 'geojson',
            data: { ...square([20, 0], { name: 'East' }), id: 7 },
          },
        },
        layers: [fill('parks', RED, { source: 'parks' })],
        featuresets: {
          parks: {
            selectors: [
              { layer: 'parks', properties: { title: ['get', 'name'] } },
            ],
          },
        },
      };
      const { map, messages } = await renderMap(engine, {
        basemap: { ...basemap(), imports: [{ id: 'base', url: '', data }] },
      });
      const { register } = menuService();
      register(map, {
        featureset: { featuresetId: 'parks', importId: 'base' },
        items: [{ label: ({ features }) => features[0].properties.title }],
      });
      register(
        map,
        named('Absent', {
          featureset: { featuresetId: 'poi', importId: 'base' },
        }),
      );
      register(map, named('Map'));
      await settled();

      await rightClick(map.instance, EAST);
      assert.deepEqual(shownRows(), ['East']);
      await rightClick(map.instance, SEA);
      assert.deepEqual(shownRows(), ['Map']);
      assert.deepEqual(messages, []);
    });

    test('a feature in a featureset of the style is listed once', async function (assert) {
      const { map } = await renderMap(engine, {
        basemap: {
          ...basemap(),
          layers: [fill('park', RED, { source: 'places' })],
          featuresets: { parks: { selectors: [{ layer: 'park' }] } },
        },
      });
      const items = [
        { label: ({ features }) => features.map(({ layer }) => layer).join() },
      ];
      for (const featureset of [undefined, { featuresetId: 'parks' }]) {
        await menuService().register(map, { items, featureset }).open(LAND);
        assert.deepEqual(shownRows(), ['park']);
      }
    });
  } else {
    test('a featureset is refused with the reason', async function (assert) {
      const { map, errors } = await renderMap(engine);
      menuService().register(
        map,
        named('Park', { featureset: { featuresetId: 'poi' } }),
      );
      await rightClick(map.instance, EAST);
      assert.false(isMenuOpen());
      assert.true(
        /^menu\.featureset: .*mapbox-gl 3\.9/.test(errors[0].message),
      );
    });
  }
});
