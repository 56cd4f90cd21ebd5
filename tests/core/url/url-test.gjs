import Controller from '@ember/controller';
import { click, currentURL, settled, visit } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { queryParamsFor } from 'ember-jane-maps';
import {
  drawnFeatures,
  drawnGroups,
  drawnLayers,
} from 'ember-jane-maps/test-support';
import { module, test } from 'qunit';
import { drag } from '../../helpers/drag';
import { ENGINES, MAPBOX_1 } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  fill,
  GREEN,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import { setupRoutedApp } from '../../helpers/routed-app';
import { MapArgs } from '../../helpers/test-map';

const groups = [
  squareGroup('zoning', RED, {
    data: square([0, 0], { zone: 'C1', effective: '2012-01-01' }),
    filters: [
      { type: 'multi-select', column: 'zone', queryParam: 'zones' },
      { type: 'timeline', column: 'effective', queryParam: 'effective' },
    ],
  }),
  squareGroup('parks', GREEN, { visible: false }),
  squareGroup('aerials', RED, {
    visible: false,
    layerVisibilityType: 'singleton',
    layers: [fill('y2024', RED), fill('y2016', BLUE)],
  }),
];
const basemaps = ['light', 'dark'].map((id) => ({ id, style: basemap() }));

const BINDINGS = {
  '@url': { given: { url: true } },
  '@qps': { given: { qps: true }, queryParams: queryParamsFor(groups) },
};
const LOCATIONS = [
  { location: 'none' },
  { location: 'hash' },
  { location: 'history', rootURL: '/maps/' },
];

for (const [binding, { given, queryParams }] of Object.entries(BINDINGS)) {
  const open = async (context, url, engine = MAPBOX_1, more = {}) => {
    const args = new MapArgs(engine, { groups, basemaps, ...given, ...more });
    await context.open(url, [args], queryParams);
    return args;
  };

  for (const place of LOCATIONS) {
    module(`${binding} | ${place.location} location`, function (hooks) {
      setupRoutedApp(hooks, place);

      test('only what differs from the defaults is written', async function (assert) {
        const { map, group } = await open(this, '/atlas');
        assert.strictEqual(this.url(), '/atlas');

        group('zoning').setVisible(false);
        group('aerials').choose('y2016');
        await settled();
        assert.strictEqual(this.url(), '/atlas?aerials=y2016&zoning=false');
        assert.strictEqual(currentURL(), this.url());

        map.state.setCamera({ center: [10, 20], zoom: 3 });
        await settled();
        assert.true(decodeURIComponent(this.url()).includes('map=3/20/10'));

        map.state.reset();
        await settled();
        assert.strictEqual(this.url(), '/atlas');
        assert.strictEqual(this.modelRuns, 1);
      });

      test('link() does not trail the camera', async function (assert) {
        const { map } = await open(this, '/atlas');
        map.state.setCamera({ zoom: 4 });
        await Promise.resolve();
        map.state.setCamera({ zoom: 5 });
        const link = decodeURIComponent(await map.link());
        assert.true(link.startsWith(location.origin));
        assert.true(link.endsWith('/atlas?map=5/0/0'), link);
      });

      test('our params survive a child route, and stay behind when leaving', async function (assert) {
        const { group, map } = await open(this, '/atlas?parks=true');
        group('zoning').setVisible(false);
        await settled();
        await click('#details');
        assert.strictEqual(
          this.url(),
          '/atlas/details?parks=true&zoning=false',
        );
        assert.deepEqual(drawnGroups(), ['parks']);

        map.state.setCamera({ zoom: 4 });
        await Promise.resolve();
        map.state.setCamera({ zoom: 5 });
        await click('#about');
        assert.strictEqual(this.url(), '/about');
      });

      test('params that are not ours survive', async function (assert) {
        const { group } = await open(this, '/atlas?utm=a%20b+c&tag=1&tag=2');
        group('parks').setVisible(true);
        await settled();
        assert.strictEqual(
          this.url(),
          '/atlas?utm=a%20b+c&tag=1&tag=2&parks=true',
        );
      });

      if (place.location === 'none') return;

      test('Back and Forward step through toggles, not camera moves', async function (assert) {
        const { group, map } = await open(this, '/atlas');
        group('parks').setVisible(true);
        await settled();
        await drag(map.instance, 60);
        await settled();
        group('zoning').setVisible(false);
        await settled();
        assert.true(
          location.href.includes(place.rootURL ? '/maps/atlas?' : '#/atlas?'),
        );

        await this.go(-1);
        assert.deepEqual(drawnGroups(), ['zoning', 'parks']);
        await this.go(-1);
        assert.deepEqual(drawnGroups(), ['zoning']);
        assert.strictEqual(
          Math.abs(Math.round(map.instance.getCenter().lng)),
          0,
        );
        assert.strictEqual(this.url(), '/atlas');
        await this.go(2);
        assert.deepEqual(drawnGroups(), ['parks']);
        assert.true(map.instance.getCenter().lng < -1);
        assert.strictEqual(this.modelRuns, 1);
      });
    });
  }

  module(`${binding} | links`, function (hooks) {
    setupRoutedApp(hooks, { location: 'history' });

    for (const engine of ENGINES) {
      test(`the first frame shows the link on ${engine.name}`, async function (assert) {
        const frames = [];
        const onLoad = ({ instance }) =>
          instance.on('render', () =>
            frames.push(
              `${drawnLayers()} ${instance.getZoom()} ${instance.getBearing()}`,
            ),
          );
        const url =
          '/atlas?aerials=y2016&basemap=dark&zoning=false&map=4/1/2/30/0';
        const { map } = await open(this, url, engine, { onLoad });

        assert.deepEqual(
          [
            ...new Set(
              frames.map((f) => f.replace(/29\.9+\d*|30\.0+\d*/, '30')),
            ),
          ],
          ['y2016 4 30'],
        );
        assert.strictEqual(map.state.basemap, 'dark');
        assert.strictEqual(decodeURIComponent(this.url()), url);
      });
    }

    test('filters round-trip, and hold while their group is hidden', async function (assert) {
      const { group } = await open(
        this,
        '/atlas?zoning=false&zones=["C2"]&effective=[1262304000000,1451520000000]',
      );
      const zoning = group('zoning');
      zoning.setVisible(true);
      await settled();
      assert.deepEqual(drawnFeatures(), []);

      zoning.setFilter('zone', ['C1', 'a,b', '区']);
      await settled();
      zoning.setFilter('effective', { to: '2015-12' });
      await settled();
      assert.strictEqual(drawnFeatures()[0].properties.zone, 'C1');
      assert.strictEqual(
        decodeURIComponent(this.url()),
        '/atlas?effective=..2015-12-31&zones=C1,"a,b",区',
      );

      await this.go(-1);
      assert.deepEqual(zoning.filters[0].value, ['C2']);
      zoning.setFilter('zone', []);
      await settled();
      assert.true(this.url().endsWith('&zones='));
    });

    test('a malformed value falls back alone', async function (assert) {
      const { map, messages } = await open(
        this,
        '/atlas?zoning=maybe&parks=TRUE&parks-opacity=7&aerials=y1&basemap=x&map=3/999/0&layer-groups=[',
      );
      assert.deepEqual(drawnGroups(), ['zoning', 'parks']);
      assert.deepEqual(
        [
          map.state.group('parks').opacity,
          map.state.basemap,
          map.state.camera.zoom,
        ],
        [1, 'light', 2],
      );
      assert.deepEqual(messages, []);
    });

    test('older spellings are read, and give way on the first write', async function (assert) {
      const { map, group } = await open(
        this,
        '/atlas?layer-groups=["parks"]#5/10/20',
      );
      assert.deepEqual([drawnGroups(), map.instance.getZoom()], [['parks'], 5]);

      group('parks').setVisible(false);
      await settled();
      assert.deepEqual(drawnGroups(), []);
      assert.strictEqual(
        this.url()
          .split(/[#]/)[0]
          .replace(/map=[^&]*&/, ''),
        '/atlas?zoning=false',
      );
      assert.strictEqual(map.instance.getZoom(), 5);
    });

    test('a burst of camera moves makes few writes, and the last lands', async function (assert) {
      const { map } = await open(this, '/atlas?utm=1');
      this.writes.length = 0;
      const start = performance.now();
      for (let step = 1; step <= 60; step++) {
        map.instance.jumpTo({ center: [step, 0] });
        await new Promise(requestAnimationFrame);
      }
      await settled();

      // The first change is written at once, in at most two writes.
      const allowed =
        2 + Math.floor(((performance.now() - start) / 30_000) * 100);
      assert.true(
        this.writes.length <= allowed,
        `${this.writes.length} of ${allowed}`,
      );
      assert.false(this.writes.includes('pushState'));
      assert.strictEqual(
        decodeURIComponent(this.url()),
        '/atlas?utm=1&map=2/0/60',
      );
    });
  });
}

module('@url', function (hooks) {
  setupRoutedApp(hooks, { location: 'none' });
  const mapWith = (given) =>
    new MapArgs(MAPBOX_1, { groups, url: true, ...given });

  test('a prefix keeps maps apart, in a stable order', async function (assert) {
    const [left, right] = ['left', 'right'].map((id) =>
      mapWith({ id, url: id }),
    );
    await this.open('/atlas?right-zoning=0', [left, right]);
    left.group('parks').setVisible(true);
    await settled();
    assert.strictEqual(this.url(), '/atlas?left-parks=true&right-zoning=0');
    assert.deepEqual(drawnGroups({ map: 'right' }), []);
    assert.deepEqual([...left.messages, ...right.messages], []);
  });

  test('two claims on one name are an error that names both', async function (assert) {
    const args = mapWith({
      groups: [squareGroup('map'), squareGroup('a'), squareGroup('a-opacity')],
    });
    await this.open('/atlas', [args]);
    assert.deepEqual(args.messages, [
      'the URL param "map" is claimed by both the camera and the visibility of layer group "map". Rename one.',
      'the URL param "a-opacity" is claimed by both the opacity of layer group "a" and the visibility of layer group "a-opacity". Rename one.',
    ]);
    assert.throws(
      () => queryParamsFor(args.groups),
      /both the camera and the visibility of layer group "map"/,
    );
  });

  test('two maps with no prefix are told so', async function (assert) {
    const [left, right] = ['left', 'right'].map((id) => mapWith({ id }));
    await this.open('/atlas', [left, right]);
    assert.true(/map "left".*map "right".*@url="left"/.test(right.messages[0]));
  });

  test('a visit or a link sets the state', async function (assert) {
    await this.open('/atlas?zoning=false', [mapWith()]);
    await visit('/atlas');
    assert.deepEqual(drawnGroups(), ['zoning']);

    await visit('/about');
    await this.owner.lookup('service:router').transitionTo('/atlas?parks=true');
    await settled();
    assert.deepEqual(drawnGroups(), ['zoning', 'parks']);
    assert.strictEqual(this.url(), '/atlas?parks=true');
  });

  test('a group that leaves and returns finds its state', async function (assert) {
    const args = mapWith();
    await this.open('/atlas?parks=true&parks-opacity=0.5', [args]);
    args.groups = [];
    await settled();
    await click('#details');
    args.groups = groups;
    await settled();
    assert.deepEqual(
      [args.group('parks').visible, args.group('parks').opacity],
      [true, 0.5],
    );
  });

  test('leaving by Back does not reset what was saved', async function (assert) {
    const key = 'ember-jane-maps:leaving';
    const args = mapWith({ persist: 'leaving' });
    await this.open('/atlas', [args]);
    args.group('parks').setVisible(true);
    await settled();
    await visit('/about');
    assert.true(localStorage.getItem(key).includes('"parks":"true"'));
    localStorage.removeItem(key);
  });

  test("the app's own query params work beside it", async function (assert) {
    this.Controller = class extends Controller {
      queryParams = ['page'];
      @tracked page = 1;
    };
    await this.open('/atlas?parks=true', [mapWith()]);
    this.controller.page = 2;
    await settled();
    assert.strictEqual(this.url(), '/atlas?page=2&parks=true');
  });
});

module('@qps', function (hooks) {
  setupRoutedApp(hooks, { location: 'none' });

  test('a property that is something else is left alone', async function (assert) {
    this.Controller = class extends Controller {
      zoning = groups[0];
    };
    const args = new MapArgs(MAPBOX_1, { groups, qps: true });
    await this.open('/atlas', [args]);
    args.group('zoning').setVisible(false);
    await settled();
    assert.deepEqual([drawnGroups(), this.controller.zoning], [[], groups[0]]);
  });

  test('a link to a visible set changes a map that is already there', async function (assert) {
    await this.open(
      '/atlas',
      [new MapArgs(MAPBOX_1, { groups, qps: true })],
      queryParamsFor(groups),
    );
    await visit('/atlas?layer-groups=["parks"]');
    assert.deepEqual(drawnGroups(), ['parks']);
  });

  test("a controller's own params keep their names, types and defaults", async function (assert) {
    this.Controller = class extends Controller {
      queryParams = ['parks', { showZoning: 'zoning' }];
      @tracked parks = true;
      @tracked showZoning = true;
    };
    const args = new MapArgs(MAPBOX_1, { groups, qps: true });
    await this.open('/atlas', [args]);
    assert.deepEqual(drawnGroups(), ['zoning', 'parks']);

    args.group('parks').setVisible(false);
    await settled();
    assert.false(this.controller.parks);

    this.controller.showZoning = false;
    await settled();
    assert.deepEqual(drawnGroups(), []);
    assert.strictEqual(this.url(), '/atlas?parks=false&zoning=false');
  });
});
