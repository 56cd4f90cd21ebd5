import { array } from '@ember/helper';
import { render, settled } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import {
  Circle,
  dotMapGroup,
  Ellipse,
  heatMapGroup,
  ImageOverlay,
  Polygon,
  Polyline,
  Rectangle,
} from 'ember-jane-maps';
import {
  ellipseRing,
  metresBetween,
} from 'ember-jane-maps/lib/geometry/sphere';
import {
  clickAt,
  drawnFeatures,
  drawnLayers,
  hoverAt,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { MAPBOX_1, moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  GREEN,
  pngUrl,
  RED,
  WHITE,
} from '../../helpers/fixtures';
import { assertProperty } from '../../helpers/property';
import { MapArgs, renderMap, TestMap } from '../../helpers/test-map';

const DEGREE = 111_195;
const colorsAt = (...places) =>
  Promise.all(places.map((place) => pixelAt(place)));

moduleOnEachEngine('shapes', function (engine) {
  test('each is drawn where it says, again after a basemap switch', async function (assert) {
    const args = new MapArgs(engine, { url: true });
    const image = pngUrl(GREEN);
    const tooltip = 'A {{box}}';
    const [radius, long, short] = [5, 8, 2].map((degrees) => degrees * DEGREE);
    const ring = [
      [-30, 10],
      [-10, 10],
      [-10, 25],
      [-30, 25],
    ];
    const holes = [
      [
        [-22, 15],
        [-18, 15],
        [-18, 20],
        [-22, 20],
      ],
    ];
    const onClick = ({ lngLat }) =>
      assert.step(`click ${Math.round(lngLat.lng)}`);
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <Circle
            @map={{map}}
            @center={{array 0 0}}
            @radius={{radius}}
            @color="#f00"
            @fillOpacity={{1}}
            @onClick={{onClick}}
          />
          <Ellipse
            @map={{map}}
            @center={{array -20 -10}}
            @radiusX={{long}}
            @radiusY={{short}}
            @rotation={{90}}
            @color="#00f"
            @fillOpacity={{1}}
          />
          <Rectangle
            @map={{map}}
            @bounds={{array 10 10 20 20}}
            @color="#00f"
            @fillOpacity={{1}}
            @tooltip={{tooltip}}
          />
          <Polygon
            @map={{map}}
            @points={{ring}}
            @holes={{holes}}
            @color="#f00"
            @fillOpacity={{1}}
          />
          <Polyline
            @map={{map}}
            @points={{array (array -10 -20) (array 10 -20)}}
            @color="#00f"
            @width={{8}}
          />
          <ImageOverlay
            @map={{map}}
            @url={{image}}
            @bounds={{array 15 -15 25 -5}}
            @onClick={{onClick}}
          />
        </TestMap>
      </template>,
    );
    args.basemap = basemap();
    await settled();

    assert.deepEqual(
      await colorsAt([4.4, 0], [5.6, 0], [-20, -16], [-26, -10]),
      [RED, WHITE, BLUE, WHITE],
    );
    assert.deepEqual(
      await colorsAt([15, 15], [-26, 17], [-20, 17], [1, -20], [20, -10]),
      [BLUE, RED, WHITE, BLUE, GREEN],
    );
    for (const place of [
      [2, 2],
      [20, -10],
      [15, 15],
    ])
      await clickAt(place);
    assert.verifySteps(['click 2', 'click 20']);
    assert.dom('.jane-tooltip').hasText('A {{box}}');
    assert.deepEqual(
      [
        args.map.state.groups,
        args.messages,
        new URL(await args.map.link()).search,
      ],
      [[], [], ''],
    );
  });
});

module('shapes', function (hooks) {
  setupRenderingTest(hooks);

  test('a shape follows its arguments, keeps the last good ones, and cleans up', async function (assert) {
    const args = new MapArgs(MAPBOX_1);
    const state = new (class {
      @tracked center = [0, 0];
      @tracked isShown = true;
    })();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          {{#if state.isShown}}<Circle
              @map={{map}}
              @center={{state.center}}
              @radius={{DEGREE}}
            />{{/if}}
        </TestMap>
      </template>,
    );
    for (const center of [
      [20, 10],
      [40, -100],
    ]) {
      state.center = center;
      await settled();
      assert.strictEqual(drawnFeatures({ at: [20, 10] }).length, 1);
    }
    assert.deepEqual(args.messages, [
      '@center: -100 is no latitude; the order is [lng, lat]',
    ]);

    state.isShown = false;
    await settled();
    assert.deepEqual(
      [drawnLayers(), args.map.instance.getStyle().sources],
      [[], {}],
    );
  });

  test('only a shape with an id is in the link, and a rotation must be a number', async function (assert) {
    const args = new MapArgs(MAPBOX_1, { qps: {} });
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <Circle
            @map={{map}}
            @center={{array 0 0}}
            @radius={{DEGREE}}
            @title="Unnamed"
          />
          <Circle
            @map={{map}}
            @center={{array 0 0}}
            @radius={{DEGREE}}
            @title="Named"
            @id="zone"
          />
          <Ellipse
            @map={{map}}
            @center={{array 0 0}}
            @radiusX={{9}}
            @radiusY={{1}}
            @rotation="45"
          />
        </TestMap>
      </template>,
    );
    for (const group of args.map.state.groups) group.setVisible(false);
    await settled();
    assert.deepEqual(
      [args.map.state.groups.length, args.qps],
      [2, { zone: 'false' }],
    );
    assert.deepEqual(args.messages, ['@rotation: expected degrees, not "45"']);
  });

  test('weight sets the size of a dot and the heat of a place', async function (assert) {
    const points = (lat) => [
      [-10, lat, 100],
      { lng: 10, lat, weight: 4, name: 'Small' },
    ];
    const { messages } = await renderMap(MAPBOX_1, {
      groups: [
        dotMapGroup({
          id: 'dots',
          points: points(15),
          radius: 20,
          tooltipTemplate: '{{name}}',
        }),
        heatMapGroup({ id: 'heat', points: points(-15) }),
      ],
    });
    const [bigEdge, smallEdge, hot, cool] = (
      await colorsAt([-7.5, 15], [12.5, 15], [-10, -15], [10, -15])
    ).map((color) => color[3]);
    assert.deepEqual(
      [bigEdge > 0, smallEdge, hot > 4 * cool, messages],
      [true, 0, true, []],
    );
    await hoverAt([10, 15]);
    assert.dom('.jane-tooltip').hasText('Small');
    assert.throws(
      () => heatMapGroup({ id: 'h', points: [[0, 0, -1]] }),
      /h.points\[0\].weight/,
    );
  });

  test('a circle is its radius from its centre, at any latitude', async function (assert) {
    assert.closeTo(
      metresBetween([-0.1278, 51.5074], [2.3522, 48.8566]),
      343_500,
      1000,
    );
    const between = (min, max) => fc.integer({ min, max });
    await assertProperty(
      assert,
      [between(-180, 180), between(-80, 80), between(1, 500_000)],
      (lng, lat, radius) =>
        ellipseRing([lng, lat], radius, radius).every(
          (edge) =>
            Math.abs(metresBetween([lng, lat], edge) / radius - 1) < 1e-5,
        ),
    );
  });
});
