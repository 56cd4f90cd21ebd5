import Controller from '@ember/controller';
import ObjectProxy from '@ember/object/proxy';
import { LinkTo } from '@ember/routing';
import Route from '@ember/routing/route';
import { click, find, settled, visit, waitUntil } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { mapQuery, queryParamsFor } from 'ember-jane-maps';
import { clickAt, drawnGroups } from 'ember-jane-maps/test-support';
import { module, test } from 'qunit';
import { MAPBOX_1 } from '../../helpers/engines';
import { fill, GREEN, RED, square, squareGroup } from '../../helpers/fixtures';
import { setupRoutedApp } from '../../helpers/routed-app';
import { MapArgs, TestMap } from '../../helpers/test-map';

const CENTERS = { 1: [-12, 0], 2: [0, 0], 3: [12, 0] };
const parks = squareGroup('parks', GREEN, { visible: false });

function lotsGroup(onClick) {
  const features = Object.entries(CENTERS).map(([id, center]) => ({
    ...square(center),
    id: Number(id),
  }));
  return squareGroup('lots', RED, {
    data: { type: 'FeatureCollection', features },
    layers: [
      { layer: fill('fill', RED), clickable: true, on: { click: onClick } },
    ],
  });
}

/** A map whose lots open `/atlas/lot/:id`. A test sets `onClick` and `onModel` to vary that. */
function setupLots(hooks, location) {
  setupRoutedApp(hooks, { location });

  hooks.beforeEach(function () {
    const context = this;
    const { owner } = this;
    const router = (this.router = owner.lookup('service:router'));
    this.onClick = (id) => void router.transitionTo('atlas.lot', id);
    this.groups = [
      lotsGroup(({ feature }) => this.onClick(String(feature.id))),
      parks,
    ];
    owner.register(
      'route:atlas.lot',
      class extends Route {
        async model({ id }, transition) {
          await context.onModel?.(id, transition);
          return id;
        }
      },
    );
    owner.register(
      'template:atlas.lot',
      <template>
        <p id="lot">{{@model}}</p>
      </template>,
    );

    this.start = async (url, given, queryParams, Own) => {
      this.args = new MapArgs(MAPBOX_1, { groups: this.groups, ...given });
      await this.open(url, [this.args], queryParams, Own);
    };
    this.link = () => decodeURIComponent(this.url());
    /** The lot on the page, and the lot that the map selects. */
    this.shown = () =>
      `${find('#lot')?.textContent ?? '-'} ${this.args.map.state.selected?.id ?? '-'}`;
    /** Gives what is shown after each step through the history. */
    this.walk = async (...steps) => {
      const seen = [];
      for (const step of steps) {
        await this.go(step);
        seen.push(this.shown());
      }
      return seen;
    };
    /** Makes the lot's model wait, and returns what ends the wait. */
    this.slowDown = () => {
      let finish;
      const wait = new Promise((resolve) => (finish = resolve));
      this.onModel = () => wait;
      return finish;
    };
    this.arrival = async (text) => {
      await waitUntil(() => find('#lot')?.textContent === text);
      await settled();
    };
  });
}

/** A click that does not wait for the transition that it starts. */
function press({ args }, id) {
  const gl = args.map.instance;
  const lngLat = CENTERS[id];
  gl.fire('click', { lngLat, point: gl.project(lngLat) });
}

const nextFrame = () => new Promise(requestAnimationFrame);

for (const [binding, location] of [
  ['url', 'history'],
  ['url', 'hash'],
  ['qps', 'history'],
]) {
  module(`routes | @${binding}, ${location} location`, function (hooks) {
    setupLots(hooks, location);
    hooks.beforeEach(function () {
      const declared = binding === 'qps' ? queryParamsFor(this.groups) : [];
      return this.start('/atlas', { [binding]: true }, declared);
    });

    test('a click that opens a route makes one entry, however it gets there', async function (assert) {
      await clickAt(CENTERS[1]);

      const finish = this.slowDown();
      press(this, 2);
      await nextFrame();
      press(this, 3);
      await nextFrame();
      const link = decodeURIComponent(await this.args.map.link());
      assert.true(link.endsWith('selected=lots,fill,3'), link);
      finish();
      await this.arrival('3');

      this.onClick = async (id) => {
        await nextFrame();
        await nextFrame();
        this.router.transitionTo('atlas.lot', id);
      };
      press(this, 2);
      await this.arrival('2');

      this.onModel = (id) =>
        id === 'old' && void this.router.replaceWith('atlas.lot', '1');
      this.onClick = () => void this.router.transitionTo('atlas.lot', 'old');
      await clickAt(CENTERS[1]);
      assert.strictEqual(this.link(), '/atlas/lot/1?selected=lots,fill,1');

      assert.deepEqual(await this.walk(-1, -1, -1, -1, 2, 2), [
        ...['2 2', '3 3', '1 1', '- -'],
        ...['3 3', '1 1'],
      ]);
    });

    test('replaceWith adds no entry, and an aborted transition leaves the click its own', async function (assert) {
      await clickAt(CENTERS[1]);
      this.onClick = (id) => void this.router.replaceWith('atlas.lot', id);
      await clickAt(CENTERS[2]);

      this.onModel = (id, transition) => id === '3' && void transition.abort();
      this.onClick = (id) => void this.router.transitionTo('atlas.lot', id);
      await clickAt(CENTERS[3]);
      assert.strictEqual(this.link(), '/atlas/lot/2?selected=lots,fill,3');
      assert.deepEqual(await this.walk(-1, -1), ['2 2', '- -']);
    });

    test('a refresh adds no entry, and an aborted Back changes nothing', async function (assert) {
      await clickAt(CENTERS[1]);
      await clickAt(CENTERS[3]);
      this.router.refresh();
      await settled();

      let wasAborted = false;
      this.onModel = (id, transition) => {
        transition.abort();
        wasAborted = true;
      };
      history.back();
      await waitUntil(() => wasAborted);
      await settled();
      assert.deepEqual(
        [this.shown(), this.link(), this.router.currentURL],
        ['3 3', '/atlas/lot/3?selected=lots,fill,3', this.url()],
      );

      this.onModel = undefined;
      assert.deepEqual(await this.walk(-1), ['1 1']);
    });
  });
}

module('routes | @url', function (hooks) {
  setupLots(hooks, 'history');

  test('a pan just before a click stays with the entry that it was made on', async function (assert) {
    await this.start('/atlas', { url: true });
    const { state } = this.args.map;
    state.setCamera({ zoom: 2.1 });
    await Promise.resolve();
    state.setCamera({ zoom: 2.2 });
    this.router.transitionTo('atlas.lot', '1');
    await settled();
    await this.go(-1);
    assert.strictEqual(this.link(), '/atlas?map=2.2/0/0');
  });

  test('a visit that is redirected brings its view', async function (assert) {
    await this.start('/atlas', { url: true });
    this.onModel = (id) =>
      id === 'old' && void this.router.replaceWith('atlas.lot', '1');
    history.pushState(null, '', '/atlas/lot/old?parks=true');
    dispatchEvent(new PopStateEvent('popstate'));
    await this.arrival('1');
    assert.deepEqual(drawnGroups(), ['lots', 'parks']);
    assert.strictEqual(this.link(), '/atlas/lot/1?parks=true');
  });

  test('a link that only sets our params makes one entry', async function (assert) {
    await this.start('/atlas', { url: true });
    for (const queryParams of [{ parks: true }, { lots: false }]) {
      this.router.transitionTo({ queryParams });
      await settled();
    }
    assert.strictEqual(this.link(), '/atlas?lots=false&parks=true');
    await this.go(-1);
    assert.deepEqual(drawnGroups(), ['lots', 'parks']);
    await this.go(-1);
    assert.strictEqual(this.link(), '/atlas');
  });

  test('a param that the router drops stays out, and a late group finds its own', async function (assert) {
    await this.start('/atlas?token=1&parks=true', { url: true });
    this.router.refresh();
    await settled();
    assert.strictEqual(this.link(), '/atlas?parks=true');

    this.router.transitionTo('/atlas/details?token=2&trees=false');
    await settled();
    this.args.groups = [...this.groups, squareGroup('trees')];
    await settled();
    assert.strictEqual(this.link(), '/atlas/details?parks=true&trees=false');
    assert.false(this.args.group('trees').visible);
  });

  test('a transition that a change of state sets off shares its entry', async function (assert) {
    await this.start('/atlas', { url: true });
    this.args.map.state.group('parks').setVisible(true);
    await Promise.resolve();
    this.router.transitionTo('atlas.lot', '1');
    await settled();
    await this.go(-1);
    assert.strictEqual(this.link(), '/atlas');
  });

  test('@urlOmit keeps parts of the view out of the URL', async function (assert) {
    const urlOmit = ['selection', 'camera', 'group:parks', 'param:lots'];
    await this.start('/atlas?parks=true#5/1/1', { url: true, urlOmit });
    const { map, group } = this.args;
    assert.deepEqual([drawnGroups(), map.state.camera.zoom], [['lots'], 2]);

    await clickAt(CENTERS[1]);
    map.state.setCamera({ zoom: 3 });
    group('parks').setOpacity(0.5);
    group('lots').setOpacity(0.5);
    group('lots').setVisible(false);
    await settled();
    assert.strictEqual(this.link(), '/atlas/lot/1?lots-opacity=0.5');

    await this.go(-1);
    assert.deepEqual(
      [map.state.camera.zoom, group('parks').opacity, group('lots').opacity],
      [3, 0.5, 1],
    );

    this.args.urlOmit = ['zoom'];
    await settled();
    assert.true(
      /@urlOmit.*"zoom" is not a part.*camera/.test(this.args.messages[0]),
    );
  });

  test('mapQuery puts the view in a link, and brings it back from another page', async function (assert) {
    const context = this;
    this.owner.register(
      'template:about',
      <template>
        <LinkTo @route="atlas" @query={{(mapQuery)}} id="back">Map</LinkTo>
      </template>,
    );
    const Own = <template>
      <LinkTo
        @route="atlas.lot"
        @model="2"
        @query={{mapQuery "city" tab="tax"}}
        id="next"
      >Next</LinkTo>
      <TestMap @given={{context.args}} />
    </template>;
    const href = (id) => decodeURIComponent(find(id).getAttribute('href'));
    await this.start('/atlas?parks=true', { url: true, id: 'city' }, [], Own);
    assert.strictEqual(href('#next'), '/atlas/lot/2?parks=true&tab=tax');

    this.args.map.state.setCamera({ zoom: 4 });
    await settled();
    assert.true(href('#next').includes('map=4/0/0'));

    await click('#about');
    assert.deepEqual(
      [this.link(), href('#back')],
      ['/about', '/atlas?map=4/0/0&parks=true'],
    );
    assert.deepEqual(this.owner.lookup('service:jane-maps').query('other'), {});

    await click('#back');
    assert.deepEqual(
      [drawnGroups(), this.args.map.instance.getZoom(), this.link()],
      [['lots', 'parks'], 4, '/atlas?parks=true&map=4/0/0'],
    );
    await this.go(-1);
    assert.strictEqual(this.link(), '/about');
  });
});

module('routes | @qps', function (hooks) {
  setupLots(hooks, 'history');
  const { warn, error } = console;

  hooks.beforeEach(function () {
    this.warnings = [];
    console.warn = (message) => this.warnings.push(message);
    this.Controller = class extends Controller {
      queryParams = ['parks', 'page'];
      @tracked parks = false;
      @tracked page = 1;
    };
    this.toggle = () => this.args.group('parks').setVisible(true);
  });
  hooks.afterEach(() => void Object.assign(console, { warn, error }));

  test('a camera in the fragment outlasts toggles, routes and Back', async function (assert) {
    await this.start('/atlas#12/40.7/-73.9', { qps: true });
    this.toggle();
    await settled();
    assert.strictEqual(this.link(), '/atlas?parks=true#12/40.7/-73.9');
    await click('#details');
    assert.strictEqual(this.link(), '/atlas/details?parks=true#12/40.7/-73.9');

    this.args.map.state.setCamera({ zoom: 5 });
    await settled();
    await this.go(-2);
    assert.deepEqual(
      [this.args.group('parks').visible, this.args.map.state.camera.zoom],
      [false, 5],
    );
  });

  test('the fragment gives way to a declared camera param', async function (assert) {
    this.Controller = undefined;
    const declared = queryParamsFor(this.groups);
    await this.start('/atlas#12/40.7/-73.9', { qps: true }, declared);
    this.toggle();
    await settled();
    assert.strictEqual(this.link(), '/atlas?parks=true#12/40.7/-73.9');
    this.args.map.state.setCamera({ zoom: 5 });
    await settled();
    assert.strictEqual(this.link(), '/atlas?map=5/40.7/-73.9&parks=true');
  });

  test('an ObjectProxy stands for its controller', async function (assert) {
    const context = this;
    const Own = <template><TestMap @given={{context.args}} /></template>;
    const qps = ObjectProxy.create();
    await this.start('/about', { qps }, [], Own);
    qps.set('content', this.controller);
    await visit('/atlas?parks=true');
    assert.deepEqual(drawnGroups(), ['lots', 'parks']);
    this.args.group('parks').setVisible(false);
    await settled();
    assert.strictEqual(this.link(), '/atlas');
  });

  test('a toggle in an error substate shows, and reaches the URL with the next page', async function (assert) {
    console.error = () => {};
    this.owner.register(
      'template:atlas.error',
      <template>
        <p id="failed">Failed</p>
      </template>,
    );
    this.onModel = () => Promise.reject(new Error('No such lot'));
    await this.start('/atlas', { qps: true });
    this.router.transitionTo('atlas.lot', '9');
    await settled();
    assert.dom('#failed').exists();

    this.toggle();
    await settled();
    assert.deepEqual(drawnGroups(), ['lots', 'parks']);
    assert.true((await this.args.map.link()).endsWith('/atlas?parks=true'));
    await click('#details');
    assert.strictEqual(this.link(), '/atlas/details?parks=true');
  });

  test('a toggle during a transition that is then aborted stays on the route', async function (assert) {
    await this.start('/atlas', { qps: true });
    const finish = this.slowDown();
    const transition = this.router.transitionTo('atlas.lot', '1');
    this.toggle();
    await nextFrame();
    transition.abort();
    finish();
    await settled();
    assert.strictEqual(this.link(), '/atlas?parks=true');
  });

  test('a toggle in the tick of a transition runs no hook twice', async function (assert) {
    let runs = 0;
    this.owner.register(
      'route:atlas',
      class extends Route {
        queryParams = { page: { refreshModel: true } };
        async model() {
          runs++;
          await nextFrame();
        }
      },
    );
    await this.start('/atlas', { qps: true });
    this.onModel = nextFrame;
    this.router.transitionTo('atlas.lot', '1');
    this.toggle();
    await this.arrival('1');
    // Once to open the page, and once for the transition, as with no toggle.
    assert.deepEqual([runs, this.link()], [2, '/atlas/lot/1?parks=true']);
    await this.go(-1);
    assert.strictEqual(this.link(), '/atlas');
  });

  test('a toggle on the way out is there on the way back', async function (assert) {
    await this.start('/atlas', { qps: true });
    this.toggle();
    this.router.transitionTo('about');
    await settled();
    assert.strictEqual(this.link(), '/about');
    this.router.transitionTo('atlas');
    await settled();
    assert.deepEqual(drawnGroups(), ['lots', 'parks']);
  });

  test('state with no declared param is warned of once, unless it is omitted', async function (assert) {
    await this.start('/atlas', { qps: true, urlOmit: 'camera' });
    for (const opacity of [0.5, 0.6]) {
      this.toggle();
      this.args.group('lots').setOpacity(opacity);
      this.args.map.state.setCamera({ zoom: opacity });
      await settled();
    }
    const ours = this.warnings.filter((text) => /@qps/.test(text));
    assert.strictEqual(ours.length, 1);
    assert.true(/"lots-opacity".*layer group "lots"/.test(ours[0]));
  });
});
