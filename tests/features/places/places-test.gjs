import {
  click,
  fillIn,
  find,
  render,
  settled,
  triggerKeyEvent,
  waitUntil,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { createGeocoder, Geolocate, PlaceSearch, Route } from 'ember-jane-maps';
import { movingDash } from 'ember-jane-maps/features/places/routes';
import {
  drawnFeatures,
  drawnLayers,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { drag } from '../../helpers/drag';
import { MAPBOX_1 } from '../../helpers/engines';
import { eventually } from '../../helpers/eventually';
import { scripted } from '../../helpers/scripted';
import { MapArgs, TestMap } from '../../helpers/test-map';

const isOnRoute = (at) => drawnFeatures({ at }).length > 0;
const round = (number, unit) => number && Math.round(number / unit);

function startRoute(options) {
  const args = new MapArgs(MAPBOX_1);
  const state = new (class {
    @tracked waypoints = [
      [0, 0],
      [10, 10],
    ];
    @tracked animate = options.animate;
    @tracked snapDistance;
    @tracked profile;
  })();
  const settling = render(
    <template>
      <TestMap @given={{args}} as |map|>
        <Route
          @map={{map}}
          @waypoints={{state.waypoints}}
          @endpoint={{options.endpoint}}
          @requestsPerSecond={{20}}
          @speed={{100}}
          @snapDistance={{state.snapDistance}}
          @profile={{state.profile}}
          @animate={{state.animate}}
          as |route|
        >
          <p id="route">{{round route.distance 1000}}
            km
            {{round route.duration 3600}}
            h
            {{route.error.message}}</p>
        </Route>
      </TestMap>
    </template>,
  );
  return { args, state, settling };
}

module('places', function (hooks) {
  setupRenderingTest(hooks);

  test('a straight route has a length, and a duration at a speed', async function (assert) {
    await startRoute({}).settling;
    assert.dom('#route').hasText('1569 km 4 h');
    assert.deepEqual([isOnRoute([5, 5]), isOnRoute([10, 0])], [true, false]);
  });

  test('a road route follows the server, and says when there is none', async function (assert) {
    const { state, settling } = startRoute({ endpoint: '/osrm/' });
    await settling;
    assert.dom('#route').hasText('2224 km 25 h');
    assert.deepEqual([isOnRoute([5, 5]), isOnRoute([5, 0])], [false, true]);

    state.waypoints = [
      [360, 0],
      [370, 0],
    ];
    await settled();
    assert
      .dom('#route')
      .includesText('1112 km', 'on the next copy of the world');

    state.waypoints = [
      [0, 0],
      [100, 0],
    ];
    await settled();
    assert
      .dom('#route')
      .includesText(
        'Route: no route (NoRoute): Impossible route between points',
      );
    assert.deepEqual(drawnLayers(), []);
  });

  test('a stale route is dropped, and a known one is not asked for again', async function (assert) {
    const server = await scripted({ hold: true });
    const { state, settling } = startRoute({ endpoint: server.url });
    await server.requested();
    const later = [
      [0, 0],
      [-10, 0],
    ];
    state.waypoints = later;
    await server.requested(2);
    await server.answer({
      body: {
        code: 'Ok',
        routes: [
          { geometry: { coordinates: later }, distance: 7000, duration: 0 },
        ],
      },
    });
    await settling;

    for (const waypoints of [[], later]) {
      state.waypoints = waypoints;
      await settled();
    }
    assert.dom('#route').hasText('7 km 0 h');
    assert.strictEqual((await server.requests()).length, 2);
  });

  test('a route from far off the road, or by other means, is refused', async function (assert) {
    const body = (mode) => ({
      code: 'Ok',
      waypoints: [{ distance: 12 }, { distance: 81_000.4 }],
      routes: [
        {
          geometry: {
            coordinates: [
              [0, 0],
              [9, 9],
            ],
          },
          distance: 7000,
          duration: 0,
          legs: [{ steps: [{ mode: 'ferry' }, { mode }] }],
        },
      ],
    });
    const server = await scripted({ body: body('driving') });
    const { state, settling } = startRoute({ endpoint: server.url });
    await settling;
    assert
      .dom('#route')
      .includesText('waypoint 2 is 81000 m from the nearest road');
    assert.deepEqual(drawnLayers(), []);

    state.snapDistance = Infinity;
    await settled();
    assert.dom('#route').hasText('7 km 0 h');

    state.profile = 'foot';
    await settled();
    assert
      .dom('#route')
      .includesText('gave a driving route for the profile "foot"');
    assert.true((await server.requests()).at(-1).includes('steps=true'));

    await server.answer({ body: body('cycling') });
    state.profile = 'bike';
    await settled();
    assert.dom('#route').hasText('7 km 0 h');
  });

  test('a dash moves along the route', async function (assert) {
    const { state, settling, args } = startRoute({});
    await settling;
    state.animate = true;
    const seen = new Set();
    await eventually(
      async () => seen.add((await pixelAt([5, 5.02]))[3] > 127).size === 2,
      'a dash and a gap at one point',
    );
    state.animate = false;
    await settled();
    assert.deepEqual([(await pixelAt([5, 5.02]))[3], args.messages], [255, []]);
    for (let frame = 0; frame < 8; frame++)
      assert.strictEqual(
        movingDash(frame, 8).reduce((a, b) => a + b),
        4,
      );
  });

  test('a search lists places, and a choice goes there', async function (assert) {
    const args = new MapArgs(MAPBOX_1, { options: { maxZoom: 3 } });
    const onSelect = ({ name }) => assert.step(name);
    await render(
      <template>
        <TestMap @given={{args}} as |map|><PlaceSearch
            @map={{map}}
            @endpoint="/nominatim"
            @onSelect={{onSelect}}
          /></TestMap>
      </template>,
    );
    await fillIn('[type="search"]', 'dakota');
    await click('[type="submit"]');
    assert
      .dom('form ul')
      .hasText('Bismarck, North Dakota Pierre, South Dakota');
    await assertAccessible(assert);

    await click('form li:last-child button');
    assert.verifySteps(['Pierre, South Dakota']);
    assert.deepEqual(args.map.state.camera.center.map(Math.round), [-100, 44]);
    assert.dom('[data-jane-marker]').hasAria('label', 'Pierre, South Dakota');

    await fillIn('[type="search"]', 'atlantis');
    await click('[type="submit"]');
    assert.dom('form [role="status"]').hasText('No places found.');
  });

  test('a search in a corner has room to type, and the arrow keys pick a place', async function (assert) {
    const args = new MapArgs(MAPBOX_1, { options: { maxZoom: 3 } });
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.Control><PlaceSearch
              @map={{map}}
              @endpoint="/nominatim"
            /></map.Control>
        </TestMap>
      </template>,
    );
    const field = find('[type="search"]');
    assert.true(field.offsetWidth > 150, `${field.offsetWidth} px wide`);
    await fillIn(field, 'dakota');
    await click('[type="submit"]');
    field.focus();

    const visited = [];
    for (const key of ['Down', 'Down', 'Down', 'Up']) {
      await triggerKeyEvent(document.activeElement, 'keydown', `Arrow${key}`);
      visited.push(document.activeElement.textContent.split(',')[0]);
    }
    assert.deepEqual(visited, ['Bismarck', 'Pierre', '', 'Pierre']);
    await triggerKeyEvent(document.activeElement, 'keydown', 'Escape');
    assert.dom('form ul').doesNotExist();
    assert.dom(field).isFocused().hasValue('dakota');
  });

  test('a place on the antimeridian has bounds of its own size', async function (assert) {
    const record = (lon, lat, ...box) => ({
      lon,
      lat,
      boundingbox: box.map(String),
    });
    const fiji = record('179.01', '-18.12', -21.94, -12.26, -180, 180);
    const antarctica = record('0', '-72.84', -85.05, -60, -180, 180);
    const { url } = await scripted({ body: [fiji, antarctica] });
    const places = await createGeocoder({ endpoint: url }).search('a');
    assert.deepEqual(
      places.map(({ bounds }) => bounds.map(Math.round)),
      [
        [174, -22, 184, -12],
        [-180, -85, 180, -60],
      ],
    );
  });

  test('reverse geocoding finds a place, or nothing at sea', async function (assert) {
    const geocoder = createGeocoder({
      endpoint: '/nominatim',
      requestsPerSecond: 9,
    });
    assert.strictEqual(
      (await geocoder.reverse([-105 + 360, 39.7])).name,
      'Denver, Colorado',
    );
    assert.strictEqual(await geocoder.reverse([0, 0]), undefined);
  });

  test('a geocoder asks in turn, drops what was cancelled, and names a refusal', async function (assert) {
    const server = await scripted({ body: [] });
    const geocoder = createGeocoder({ endpoint: `${server.url}?key=k` });
    const controller = new AbortController();
    await geocoder.search('a&b');
    const waiting = geocoder.search('stale', { signal: controller.signal });
    await server.answer({
      status: 400,
      body: { error: { code: 400, message: 'Bad bbox' } },
    });
    controller.abort();
    await assert.rejects(waiting, /abort/i);

    assert.deepEqual(await geocoder.search('a&b'), []);
    await assert.rejects(geocoder.search('c'), /answered 400: Bad bbox/);
    assert.deepEqual(
      (await server.requests()).map((url) => url.split('/').at(-1)),
      [
        'search?key=k&format=jsonv2&q=a%26b&limit=5',
        'search?key=k&format=jsonv2&q=c&limit=5',
      ],
    );
  });

  test('geolocation shows a dot and ring, follows until a drag, and explains a denial', async function (assert) {
    let watcher;
    navigator.geolocation.watchPosition = (onFix, onFailure) => (
      (watcher = { onFix, onFailure }),
      1
    );
    const fixAt = (longitude) => (
      watcher.onFix({ coords: { longitude, latitude: 0, accuracy: 200_000 } }),
      settled()
    );
    const args = new MapArgs(MAPBOX_1, { options: { maxZoom: 3 } });
    const longitude = () => Math.round(args.map.state.camera.center[0]);
    try {
      await render(
        <template>
          <TestMap @given={{args}} as |map|><Geolocate @map={{map}} /></TestMap>
        </template>,
      );
      await click('.jane-locate button');
      await fixAt(10);
      await fixAt(12);
      assert.deepEqual(
        [longitude(), isOnRoute([13.5, 0.2]), isOnRoute([14.3, 0])],
        [12, true, false],
      );
      assert.dom('[data-jane-marker]').hasAria('label', 'Your location');

      args.map.state.setCamera({ center: [-40, 0] });
      await settled();
      await fixAt(13);
      assert.strictEqual(longitude(), -40, 'a move by the app is not undone');
      args.map.state.setCamera({ center: [12, 0] });
      await settled();

      await drag(args.map.instance, 40);
      await waitUntil(() => !args.map.instance.isMoving());
      await fixAt(30);
      assert.true(longitude() < 12);

      watcher.onFailure({ code: 1, PERMISSION_DENIED: 1 });
      await settled();
      assert
        .dom('.jane-locate [role="status"]')
        .includesText('may not use your location');
      assert.deepEqual(drawnLayers(), []);
    } finally {
      delete navigator.geolocation.watchPosition;
    }
  });
});
