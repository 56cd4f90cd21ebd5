import { click, find, settled, visit, waitUntil } from '@ember/test-helpers';
import { queryParamsFor } from 'ember-jane-maps';
import { clickAt } from 'ember-jane-maps/test-support';
import { module, test } from 'qunit';
import {
  ALDER,
  BIRCH,
  crumbs,
  drawn,
  DrillArgs,
  setupReducedMotion,
  TestDrill,
} from '../../helpers/drill';
import { MAPBOX_1 } from '../../helpers/engines';
import { setupRoutedApp } from '../../helpers/routed-app';
import { MapArgs } from '../../helpers/test-map';

const BINDINGS = {
  '@url': { given: { url: true } },
  '@qps': {
    given: { qps: true },
    queryParams: queryParamsFor([], { drillDown: true }),
  },
};

for (const [binding, { given, queryParams }] of Object.entries(BINDINGS)) {
  module(`drill-down in the URL | ${binding}`, function (hooks) {
    setupRoutedApp(hooks, { location: 'history', rootURL: '/maps/' });
    setupReducedMotion(hooks);

    hooks.beforeEach(function () {
      this.start = async (url, more) => {
        const map = (this.map = new MapArgs(MAPBOX_1, given));
        const drill = (this.drill = new DrillArgs({
          selectionMode: 'multi',
          ...more,
        }));
        await this.open(
          url,
          [map],
          queryParams,
          <template><TestDrill @map={{map}} @given={{drill}} /></template>,
        );
      };
      this.param = (name) => new URLSearchParams(location.search).get(name);
      this.camera = () => {
        const gl = this.map.map.instance;
        return [gl.getZoom(), ...gl.getCenter().toArray()].map(
          (n) => Math.round(n * 10) / 10 + 0,
        );
      };
    });

    test('one Back goes up one level, camera included', async function (assert) {
      await this.start('/atlas', { showDivisions: true, isolate: true });
      assert.strictEqual(location.search, '');
      const top = this.camera();
      await clickAt(ALDER);
      this.map.map.state.setCamera({ zoom: 3 });
      await settled();
      const panned = this.camera();
      await clickAt(BIRCH);
      assert.deepEqual(
        [this.param('drill'), this.param('drill-selected')],
        ['ward:002', '002'],
      );
      await clickAt(BIRCH);
      await clickAt(BIRCH);
      const alone = this.camera();

      await this.go(-1);
      assert.deepEqual([crumbs(), this.camera()], [['Land', 'West'], panned]);
      await this.go(-1);
      assert.deepEqual(
        [drawn(), this.camera(), location.search],
        [['East', 'West'], top, ''],
      );
      await this.go(2);
      assert.deepEqual(
        [drawn(/selected-fill$/), this.camera()],
        [['Birch'], alone],
      );
    });

    test('Back in mid-flight ends the flight, and Forward fits', async function (assert) {
      await this.start('/atlas?map=2/0/5', { showDivisions: true });
      this.isStill = false;
      find('[role=option]').click();
      await waitUntil(() => this.map.map.instance.isMoving(), {
        timeout: 10_000,
      });
      await this.go(-1);
      assert.deepEqual(
        [crumbs(), this.camera(), this.param('map')],
        [['Land'], [2, 5, 0], '2/0/5'],
      );
      await this.go(1);
      assert.deepEqual([crumbs(), this.camera()[1]], [['Land', 'East'], 10]);
    });

    test("a link's camera stays; a link with none is fitted", async function (assert) {
      await this.start(
        '/atlas?drill=province:01&drill-selected=01,002,gone&map=2/1/3',
      );
      assert.deepEqual(
        [drawn(/selected-fill$/), this.camera()],
        [
          ['Alder', 'Birch'],
          [2, 3, 1],
        ],
      );
      assert.deepEqual(this.drill.state.selected, ['01', '002']);
      await visit('/atlas?drill=province:02');
      assert.deepEqual([drawn(), this.camera()[1]], [['Cedar'], 10]);

      this.map.map.state.reset();
      await settled();
      assert.deepEqual([drawn(), location.search], [['Land'], '']);
    });

    test("a link's selection is offered to the app that controls it", async function (assert) {
      const onSelectionChange = (ids) => (this.drill.selected = ids);
      await this.start('/atlas?drill=province:01&drill-selected=002', {
        selected: [],
        onSelectionChange,
      });
      assert.deepEqual(
        [drawn(/selected-fill$/), this.camera()[1]],
        [['Birch'], -10],
      );
      await click('[role=option]');
      assert.strictEqual(this.param('drill-selected'), '002,01');
    });
  });
}
