import { findAll, settled, visit } from '@ember/test-helpers';
import { Draw } from 'ember-jane-maps';
import { drawnGroups } from 'ember-jane-maps/test-support';
import { module, test } from 'qunit';
import { DRILL_LINKS, LINKS, WHOLE_VIEW } from '../fixtures/format-1';
import {
  crumbs,
  DrillArgs,
  setupReducedMotion,
  TestDrill,
} from '../helpers/drill';
import { MAPBOX_1 } from '../helpers/engines';
import { setupSmallMaps } from '../helpers/frame';
import { LINKED_MAP } from '../helpers/linked-groups';
import { setupRoutedApp } from '../helpers/routed-app';
import { shown } from '../helpers/shown';
import { MapArgs, TestMap } from '../helpers/test-map';

const KEY = 'ember-jane-maps:kept';

const DEFAULTS = {
  basemap: 'light',
  camera: [2, 0, 0, 0, 0],
  order: 'zoning counties parks aerials',
  selected: undefined,
  drawing: [],
  zoning: true,
  'zoning opacity': 1,
  'zoning layers': ['labels-line'],
  'zoning zone': null,
  'zoning effective': null,
  'zoning floors': null,
  counties: true,
  'counties colouring': 'people',
  'counties n': ['a'],
  'counties floors': { to: 2 },
  parks: false,
  aerials: false,
};

function viewOf({ state, instance: gl }) {
  const { lat, lng } = gl.getCenter();
  const camera = [gl.getZoom(), lat, lng, gl.getBearing(), gl.getPitch()];
  const drawn = drawnGroups();
  const zoning = state.group('zoning');
  return {
    basemap: state.basemap,
    camera: camera.map((number) => Number(number.toFixed(6)) + 0),
    order: state.groups.map(({ id }) => id).join(' '),
    selected: state.selected?.properties.n,
    drawing: findAll('.jane-draw li').map(
      (row) => /[A-Z][a-z]+/.exec(row.textContent)[0],
    ),
    'zoning opacity': zoning.opacity,
    'zoning layers': zoning.sublayers.flatMap(({ id, visible }) =>
      visible ? id : [],
    ),
    'counties colouring': state.group('counties').coloring,
    ...Object.fromEntries(
      state.groups.flatMap(({ id, choice, filters }) => [
        [id, drawn.includes(id) && (choice ?? true)],
        ...filters.map(({ column, value }) => [`${id} ${column}`, value]),
      ]),
    ),
  };
}

module('links and saved state of format 1', function (hooks) {
  setupRoutedApp(hooks, { location: 'none' });
  setupReducedMotion(hooks);
  setupSmallMaps(hooks);
  hooks.afterEach(() => localStorage.removeItem(KEY));

  async function open(context, url, given) {
    const args = new MapArgs(MAPBOX_1, { ...LINKED_MAP, url: true, ...given });
    await context.open(
      url,
      [args],
      [],
      <template>
        <TestMap @given={{args}} as |map|><Draw @map={{map}} /></TestMap>
      </template>,
    );
    return args;
  }

  function assertWhole(assert, { map, messages }) {
    assert.deepEqual(viewOf(map), { ...DEFAULTS, ...WHOLE_VIEW.changes });
    assert.deepEqual([shown({ group: 'zoning' }), messages], ['b', []]);
  }

  test('each spelling changes what it names, and nothing else', async function (assert) {
    assert.timeout(90_000);
    const { map, messages } = await open(this, '/atlas');
    for (const [query, changes] of LINKS) {
      await visit(`/atlas${query.startsWith('#') ? '' : '?'}${query}`);
      assert.deepEqual(viewOf(map), { ...DEFAULTS, ...changes }, query);
    }
    assert.deepEqual(messages, []);
  });

  test("each spelling of a drill-down's place and selection", async function (assert) {
    const map = new MapArgs(MAPBOX_1, { url: true });
    const drill = new DrillArgs({
      selectionMode: 'multi',
      showDivisions: true,
      defaultSelected: ['01'],
    });
    const Own = <template>
      <TestDrill @map={{map}} @given={{drill}} />
    </template>;
    await this.open('/atlas', [map], [], Own);
    for (const [query, path, selected] of DRILL_LINKS) {
      await visit(`/atlas?${query}`);
      assert.deepEqual(
        [crumbs(), drill.state.selected],
        [path, selected],
        query,
      );
    }
  });

  test('a whole link opens, and is saved as it was', async function (assert) {
    const args = await open(this, `/atlas?${WHOLE_VIEW.link}`, {
      persist: 'kept',
    });
    assertWhole(assert, args);

    for (const visible of [true, false]) {
      args.group('parks').setVisible(visible);
      await settled();
    }
    assert.deepEqual(
      JSON.parse(localStorage.getItem(KEY)),
      JSON.parse(WHOLE_VIEW.saved),
    );
  });

  test('a whole saved view opens, and is linked as it was', async function (assert) {
    localStorage.setItem(KEY, WHOLE_VIEW.saved);
    assertWhole(assert, await open(this, '/atlas', { persist: 'kept' }));
    assert.strictEqual(this.url(), `/atlas?${WHOLE_VIEW.link}`);
  });
});
