import { array } from '@ember/helper';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { Clusters, deckLayer, Overlay } from 'ember-jane-maps';
import { test } from 'qunit';
import { MAPBOX_1, moduleOnEachEngine } from '../../helpers/engines';
import { basemap, BLUE, GREEN, RED } from '../../helpers/fixtures';
import { assertNear, readImage, smallPage } from '../../helpers/printed';
import { scripted } from '../../helpers/scripted';
import { MapArgs, TestMap } from '../../helpers/test-map';

const CYAN = [0, 255, 255];
const MAGENTA = [255, 0, 255];

const Block = <template>
  <svg width="20" height="20"><rect
      width="20"
      height="20"
      fill={{@color}}
    /></svg>
</template>;

moduleOnEachEngine('print | elements on the map', function (engine, hooks) {
  hooks.beforeEach(() => {
    const { style } = document.querySelector('#ember-testing');
    style.setProperty('--jane-map-height', '200px');
    style.width = '300px';
  });
  hooks.afterEach(() => {
    const { style } = document.querySelector('#ember-testing');
    style.removeProperty('--jane-map-height');
    style.removeProperty('width');
  });

  const argsWith = (groups, options) =>
    new MapArgs(engine, {
      basemap: basemap(),
      groups,
      options: { attributionControl: false, ...options },
    });

  /** As wide as the screen and three times as tall, so the screen is its middle third. */
  const tallPage = () =>
    smallPage().format({ width: 300, height: 600, unit: 'pt' }).portrait();

  function assertAt(assert, found, { x, y }, message) {
    assertNear(assert, found?.x, x, 2, message);
    assertNear(assert, found?.y, y, 2, message);
  }

  const onTallPage = (gl, place) => {
    const { x, y } = gl.project(place);
    return { x, y: y + 200 };
  };

  test('clusters beyond the screen print as clusters, in a badge or a block', async function (assert) {
    const args = argsWith();
    const pile = (lng, lat, count, kind) =>
      Array.from({ length: count }, () => ({ lng, lat, kind }));
    const badged = [...pile(-10, 0, 2, 'a'), ...pile(-10, 35, 3, 'b')];
    const blocked = [...pile(10, 0, 2), ...pile(10, -35, 3)];
    const colorBy = { column: 'kind', categories: { a: '#f00', b: '#0f0' } };
    const colorOf = ({ count }) => (count === 2 ? '#0ff' : '#f0f');
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <Clusters @map={{map}} @points={{badged}} @colorBy={{colorBy}} />
          <Clusters @map={{map}} @points={{blocked}} as |cluster|>
            <Block @color={{colorOf cluster}} />
          </Clusters>
        </TestMap>
      </template>,
    );
    const onScreen = findAll('[data-jane-marker]');
    assert.strictEqual(onScreen.length, 2);

    const picture = await readImage(
      await tallPage().tileSize(256).png(args.map),
    );
    const at = (place) => onTallPage(args.map.instance, place);
    assertAt(assert, picture.find(RED), at([-10, 0]), 'a badge on screen');
    assertAt(assert, picture.find(GREEN), at([-10, 35]), 'a badge beyond it');
    assertNear(assert, picture.find(GREEN)?.width, 30, 2, 'its ring');
    assertAt(assert, picture.find(CYAN), at([10, 0]), 'a block on screen');
    assertAt(assert, picture.find(MAGENTA), at([10, -35]), 'a block beyond it');

    // At this scale the two piles are one cluster.
    const far = await readImage(await tallPage().fixedScale(1e9).png(args.map));
    assert.strictEqual(far.find(CYAN), undefined, "the screen's are gone");
    await settled();
    assert.deepEqual(findAll('[data-jane-marker]'), onScreen);
  });

  test('popups and overlays print at their places, at any scale', async function (assert) {
    const args = argsWith();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.Marker @lngLat={{array -10 0}} @color="#f00" as |pin|>
            <pin.Popup @isOpen={{true}} @anchor="bottom">
              <Block @color="#0f0" />
            </pin.Popup>
          </map.Marker>
          <Overlay @map={{map}} as |project|>
            {{#let (project (array 20 35)) as |at|}}
              <svg width="100%" height="100%">
                <circle cx={{at.x}} cy={{at.y}} r="8" fill="#00f" />
                {{#let (project (array 0 0)) as |origin|}}
                  <circle cx={{origin.x}} cy={{origin.y}} r="4" fill="#0ff" />
                {{/let}}
              </svg>
            {{/let}}
          </Overlay>
        </TestMap>
      </template>,
    );
    const gl = args.map.instance;
    const before = find('.jane-overlay circle').outerHTML;
    const print = async (page) => readImage(await page.png(args.map));
    const lift = (picture) => picture.find(RED).y - picture.find(GREEN)?.y;

    const picture = await print(tallPage().tileSize(256));
    assertAt(assert, picture.find(BLUE), onTallPage(gl, [20, 35]), 'overlay');
    assertNear(assert, picture.find(GREEN)?.width, 20, 1, 'popup');

    const scaled = await print(tallPage().fixedScale(1.5e8));
    const perRadian = (6378137 / 1.5e8 / 0.0254) * 72;
    const [east, north] = [Math.PI / 9, Math.asinh(Math.tan(0.6109))];
    const { x, y } = scaled.find(CYAN);
    const place = { x: x + east * perRadian, y: y - north * perRadian };
    assertAt(assert, scaled.find(BLUE), place, 'overlay at a fixed scale');
    assertNear(
      assert,
      lift(scaled),
      0.75 * lift(picture),
      2,
      'popup over its pin',
    );

    assert.strictEqual(find('.jane-overlay circle').outerHTML, before);
    assert.strictEqual(find('.jane-overlay').offsetHeight, 200);
  });

  test('says what it leaves out, and prints the rest', async function (assert) {
    const { ScatterplotLayer } = await import('@deck.gl/layers');
    const custom = (id, rest) => ({ id, type: 'custom', render() {}, ...rest });
    const missing = await scripted({ status: 404 });
    const layers = new ScatterplotLayer({ id: 'dots', data: [] });
    const args = argsWith([
      { id: 'wind', title: 'Wind', layers: [custom('gusts')] },
      { id: 'close', layers: [custom('close', { minzoom: 10 })] },
      {
        id: 'trips',
        title: 'Trips',
        layers: [deckLayer({ id: 'arcs', layers })],
      },
    ]);
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.Popup @lngLat={{array 0 -10}}>
            <Block @color="#0f0" />
            <iframe title="Street view" width="20" height="20"></iframe>
            <img src={{missing.url}} alt="Town hall" width="20" height="20" />
          </map.Popup>
        </TestMap>
      </template>,
    );
    const gl = args.map.instance;
    gl.addLayer(custom('own'));
    gl.getCanvasContainer().insertAdjacentHTML(
      'beforeend',
      '<svg id="d3"></svg><div id="empty"></div>',
    );

    const heard = [];
    const page = smallPage().onLeftOut((all) => heard.push(all));
    const picture = await readImage(await page.png(args.map));
    assert.true(picture.find(GREEN)?.count > 300);
    assert.strictEqual(heard.length, 1);
    assert.deepEqual(
      heard[0].map(({ kind, name, group }) => [kind, name, group]),
      [
        ['layer', 'gusts', 'wind'],
        ['layer', 'arcs', 'trips'],
        ['layer', 'own', undefined],
        ['element', 'd3', undefined],
        ['element', 'Street view', undefined],
        ['element', 'Town hall', undefined],
      ],
    );
    assert.strictEqual(heard[0][0].message, 'Wind (a custom layer)');
  });

  if (engine !== MAPBOX_1) return;

  test('a cluster prints on each copy of the world', async function (assert) {
    const args = argsWith([], { zoom: 0 });
    const points = [
      [0, 0],
      [0, 0],
    ];
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <Clusters @map={{map}} @points={{points}}>
            <Block @color="#0f0" />
          </Clusters>
        </TestMap>
      </template>,
    );
    const wide = smallPage().format({ width: 1200, height: 200, unit: 'pt' });
    const picture = await readImage(await wide.png(args.map));
    assertNear(assert, picture.find(GREEN).width, 2 * 512 + 20, 2);
  });

  test("the engine's own popup prints its fields, shadows and icons", async function (assert) {
    const args = argsWith();
    await render(<template><TestMap @given={{args}} /></template>);
    const { Popup } = (await engine.load()).default;
    const content = document.createElement('div');
    content.innerHTML = `<input size="3" style="color: #f00; font: bold 30px sans-serif">
      <p></p><svg width="20" height="20"><use href="#print-icon"/></svg>`;
    content.querySelector('input').value = 'HH';
    content.querySelector('p').attachShadow({ mode: 'open' }).innerHTML =
      '<div style="height: 20px; background: #0f0"></div>';
    find('.jane-map').insertAdjacentHTML(
      'beforeend',
      '<svg hidden><symbol id="print-icon"><rect width="20" height="20" fill="#00f"/></symbol></svg>',
    );
    const gl = args.map.instance;
    new Popup({ anchor: 'top-left' })
      .setLngLat([-15, 15])
      .setDOMContent(content)
      .addTo(gl);

    const picture = await readImage(await tallPage().png(gl));
    assert.true(picture.find(RED)?.count > 100, 'what was typed');
    assertNear(assert, picture.find(GREEN)?.height, 20, 1, 'a shadow root');
    assertNear(assert, picture.find(BLUE)?.width, 20, 1, 'a symbol');
  });
});
