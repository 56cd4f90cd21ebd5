import {
  click,
  fillIn,
  find,
  findAll,
  focus,
  render,
  select,
  settled,
  triggerEvent,
  triggerKeyEvent,
  waitFor,
} from '@ember/test-helpers';
import { LayerPanel, LayerPanelGroup, LayerPanelOrder } from 'ember-jane-maps';
import {
  drawnGroups,
  drawnFeatures,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { MAPBOX_1 } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  fill,
  GREEN,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';
import { dotGroup } from '../../helpers/shown';
import { MapArgs, TestMap } from '../../helpers/test-map';

const row = (id) => `.jane-panel-group[data-group="${id}"]`;
const toggle = (id) => `${row(id)} .jane-panel-group__head input`;
const named = (name) => `[aria-label="${name}"]`;
const withText = (selector, text) =>
  findAll(selector).find(({ textContent }) => textContent.trim() === text);
const button = (text) => withText('button', text);
const listed = (selector = '.jane-panel-group') =>
  findAll(selector).map(({ dataset }) => dataset.group);
const stateOf = (section) => {
  const { indeterminate, checked } = find(named(`All in ${section}`));
  return indeterminate ? 'mixed' : checked;
};

const town = () => [
  squareGroup('parks', GREEN, { title: 'Parks', section: 'Land' }),
  squareGroup('bus', RED, {
    title: 'Bus',
    section: ['Land', 'Transit'],
    visible: false,
  }),
  squareGroup('metro', BLUE, { title: 'Métro', section: ['Land', 'Transit'] }),
  squareGroup('sea', BLUE, { title: 'Sea', section: 'Water' }),
];

async function renderPanel(groups, given) {
  const args = new MapArgs(MAPBOX_1, { groups, ...given });
  await render(
    <template>
      <TestMap @given={{args}} as |map|><LayerPanel
          @map={{map}}
          @collapsed={{false}}
        /></TestMap>
    </template>,
  );
  return args;
}

module('LayerPanel', function (hooks) {
  setupRenderingTest(hooks);

  test('nested sections have three states', async function (assert) {
    await renderPanel(town());
    assert.deepEqual(listed(), ['parks', 'metro', 'bus', 'sea']);
    assert.deepEqual(['Land', 'Transit', 'Water'].map(stateOf), [
      'mixed',
      'mixed',
      true,
    ]);
    await assertAccessible(assert);

    await click(named('All in Transit'));
    assert.deepEqual(drawnGroups(), ['parks', 'bus', 'metro', 'sea']);
    assert.true(stateOf('Land'));
    await click(named('All in Land'));
    assert.deepEqual(drawnGroups(), ['sea']);
    assert.dom(`${row('parks')} .jane-legend`).doesNotExist();
    await click(button('All off'));
    assert.deepEqual(drawnGroups(), []);
    await click(button('Reset'));
    assert.deepEqual(drawnGroups(), ['parks', 'metro', 'sea']);
    assert.strictEqual(stateOf('Transit'), 'mixed');
  });

  test('search looks into closed sections, and toggles act on the matches', async function (assert) {
    await renderPanel(town());
    await click('[data-section="Land"] button');
    assert.dom(row('metro')).isNotVisible();
    await fillIn('[type="search"]', ' METRO land');
    assert.deepEqual(listed(), ['metro']);
    assert.dom(row('metro')).isVisible();
    await click(named('All in Land'));
    assert.deepEqual(drawnGroups(), ['parks', 'sea']);
    await fillIn('[type="search"]', '.*');
    assert.dom('.jane-panel-list__outcome').hasText('No layer matches.');
  });

  test('it follows groups that come, change and go', async function (assert) {
    const args = await renderPanel(town());
    args.map.state.addGroup(
      squareGroup('lake', RED, { section: 'Water', visible: false }),
    );
    args.groups = [squareGroup('parks', GREEN, { section: 'Water' })];
    await settled();
    assert.deepEqual(listed('[data-section="Water"] .jane-panel-group'), [
      'lake',
      'parks',
    ]);
    assert.dom('[data-section="Land"]').doesNotExist();
    assert.strictEqual(stateOf('Water'), 'mixed');
  });

  test('it leaves unlisted groups alone', async function (assert) {
    await renderPanel([squareGroup('own', RED, { listed: false }), ...town()]);
    assert.dom(row('own')).doesNotExist();
    await click(button('All off'));
    assert.deepEqual(drawnGroups(), ['own']);
  });

  test('a long list renders its rows as they are needed', async function (assert) {
    const groups = Array.from({ length: 500 }, (_, index) =>
      squareGroup(`g${index}`, RED, { visible: false }),
    );
    const args = await renderPanel(groups);
    assert.strictEqual(listed().length, 100 + 4 * 2);

    args.group('g50').setVisible(true);
    await settled();
    assert.dom(toggle('g50')).isChecked('a shown group has its row');

    await focus(toggle('g399'));
    assert.dom(toggle('g398')).exists('so has the next for Tab');
    assert.dom(toggle('g399')).isFocused();

    assert.dom(row('g150')).doesNotExist();
    find(row('g199'))
      .closest('li')
      .nextElementSibling.scrollIntoView({ block: 'center' });
    await waitFor(row('g150'), { timeout: 10_000 });
    const indexes = listed().map((id) => Number(id.slice(1)));
    assert.deepEqual(
      indexes,
      indexes.toSorted((a, b) => b - a),
    );
  });

  test('with 2,000 groups, a toggle reads no other group', async function (assert) {
    const groups = Array.from({ length: 2000 }, (_, index) =>
      squareGroup(`g${index}`, RED, {
        section: index < 20 ? undefined : `s${index % 20}`,
        visible: false,
      }),
    );
    const args = await renderPanel(groups);
    assert.strictEqual(listed().length, 20, 'closed sections render no rows');
    await fillIn('[type="search"]', 'g');
    await click('[data-section="s1"] button');
    await click(toggle('g21'));

    const read = new Set();
    for (const group of args.map.state.groups) {
      for (const key of ['definition', 'visible']) {
        const get = () => {
          read.add(group.id);
          return Reflect.get(Object.getPrototypeOf(group), key, group);
        };
        Object.defineProperty(group, key, { get });
      }
    }
    await click(toggle('g41'));
    read.delete('g21');
    assert.deepEqual([...read], ['g41']);
    assert.dom('[data-section="s1"] .jane-count').hasText('2/99');
  });

  test('keys, buttons and drags reorder the shown groups', async function (assert) {
    await renderPanel(town());
    await click(button('Order'));
    const order = () => listed('.jane-panel-order li');
    assert.deepEqual(order(), ['sea', 'metro', 'parks']);

    await triggerKeyEvent(named('Reorder Parks'), 'keydown', 'Home');
    assert.deepEqual(await pixelAt([0, 0]), GREEN);
    assert.dom(named('Reorder Parks')).isFocused();
    assert
      .dom('.jane-panel-order [role="status"]')
      .hasText('Parks is now 1 of 3, from the top.');
    await click(named('Move Sea down'));
    assert.deepEqual(drawnGroups(), ['sea', 'metro', 'parks']);
    await assertAccessible(assert);

    const at = (name) => ({
      button: 0,
      clientY: find(named(`Reorder ${name}`)).getBoundingClientRect().top + 2,
    });
    const dragSeaUp = async (end) => {
      await triggerEvent(named('Reorder Sea'), 'pointerdown', at('Sea'));
      await triggerEvent(named('Reorder Sea'), 'pointermove', at('Parks'));
      await triggerEvent(named('Reorder Sea'), end);
    };
    await dragSeaUp('pointercancel');
    assert.deepEqual(order(), ['parks', 'metro', 'sea']);
    await dragSeaUp('pointerup');
    assert.deepEqual(drawnGroups(), ['metro', 'parks', 'sea']);
    assert.deepEqual(
      findAll('[data-section]').map(({ dataset }) => dataset.section),
      ['Land', 'Transit', 'Water'],
      'sections stay put',
    );
  });

  test('choices, sub-layers, opacity and extent', async function (assert) {
    const layers = (id) => [
      { displayName: `${id} old`, layer: fill(`${id}1`, RED) },
      { displayName: `${id} new`, layer: fill(`${id}2`, BLUE) },
    ];
    const args = await renderPanel([
      squareGroup('a', RED, {
        layers: layers('a'),
        layerVisibilityType: 'singleton',
      }),
      squareGroup('b', RED, {
        title: 'B',
        layers: layers('b'),
        data: square([12, 0]),
      }),
    ]);
    await click(withText('label', 'a new'));
    await click(withText('label', 'b old'));
    assert.deepEqual(
      [...new Set(drawnFeatures().map(({ layer }) => layer.id))],
      ['b2', 'a2'],
    );
    await fillIn(named('B opacity'), '50');
    assert.true(Math.abs((await pixelAt([12, 0]))[3] - 128) < 3);
    const moved = new Promise((resolve) => args.map.on('camera', resolve));
    await click(named('Zoom to B'));
    assert.strictEqual(Math.round((await moved).center[0]), 12);
  });

  test('declared filters and colourings get controls', async function (assert) {
    const args = await renderPanel([
      {
        ...dotGroup('lots', [
          { zone: 'A', size: 1 },
          { zone: 'B', size: 9 },
        ]),
        filters: [
          { type: 'multi-select', column: 'zone' },
          { type: 'range', column: 'size' },
        ],
        colorBy: [
          { column: 'size', thresholds: [5] },
          { column: 'zone', method: 'categories' },
        ],
      },
    ]);
    await click('.jane-multi-select [type="checkbox"]');
    await fillIn('.jane-timeline [type="number"]', '3');
    assert.deepEqual(
      args.group('lots').filters.map(({ value }) => value),
      [['B'], { from: 3 }],
    );
    await select(`${row('lots')} select`, 'zone');
    assert.dom('.jane-legend').includesText('zone');
  });

  test('status: loading, failed, retried, out of range', async function (assert) {
    let attempt;
    const load = () =>
      new Promise((resolve, reject) => (attempt = { resolve, reject }));
    const layers = [fill('far', RED, { minzoom: 8 })];
    const args = await renderPanel([
      { id: 'a', type: 'geojson', layers, load, visible: false },
    ]);
    const shown = click(toggle('a'));
    await waitFor('[data-icon="spinner"]');
    attempt.reject(new Error('<b>offline</b>'));
    await shown;
    assert.dom(`${row('a')} [role="alert"]`).includesText('<b>offline</b>');

    const retried = click(button('Try again'));
    await waitFor('[data-icon="spinner"]');
    attempt.resolve(square());
    await retried;
    assert.dom('[role="alert"]').doesNotExist();
    assert.dom(row('a')).includesText('Zoom in to see');
    args.map.state.setCamera({ zoom: 9 });
    await settled();
    assert.dom(row('a')).doesNotIncludeText('Zoom in to see');
  });

  test('credits keep only text and web links', async function (assert) {
    const attribution =
      '&copy; <a href="https://a.test/"><b>Ann</b></a> <a href="javascript:void 0">Bo</a><img alt=""><style>p{}</style>';
    const meta = {
      description: '<i>Lots</i>',
      url: ['data:,x', 'http://b.test/'],
      updated_at: 'May',
    };
    await renderPanel(
      [
        {
          id: 'a',
          title: 'A',
          visible: false,
          legend: { infolink: 'javascript:void 0' },
          layers: [fill('f', RED, { source: 's' })],
        },
      ],
      {
        sources: [
          { id: 's', type: 'geojson', data: square(), attribution, meta },
        ],
      },
    );
    await click(named('About A'));
    assert.deepEqual(
      findAll('dd').map(({ textContent }) => textContent),
      ['© Ann Bo', '<i>Lots</i> · Updated May'],
    );
    assert.deepEqual(
      findAll('.jane-panel a').map(({ href }) => href),
      ['https://a.test/', 'http://b.test/'],
    );
    assert.dom('dl img, dl b, dl i, dl style').doesNotExist();
  });

  test('basemaps switch, and a section that needs two can still be cleared', async function (assert) {
    const basemaps = [
      { id: 'day', style: basemap(GREEN) },
      { id: 'night', style: basemap(BLUE) },
    ];
    await renderPanel(
      basemaps.map(({ id }) =>
        squareGroup(id, RED, { section: 'S', basemap: id, visible: false }),
      ),
      { basemaps },
    );
    await click('[value="night"]');
    assert.deepEqual(await pixelAt([0, 0]), BLUE);
    await click(named('All in S'));
    assert.strictEqual(stateOf('S'), 'mixed');
    assert.dom('[value="day"]').isChecked();
    await click(named('All in S'));
    assert.deepEqual(drawnGroups(), []);
    assert.strictEqual(button('Copy link'), undefined, 'no link without @url');
  });

  test('it floats and collapses inside the map only, and its parts stand alone', async function (assert) {
    const args = new MapArgs(MAPBOX_1, {
      groups: town(),
      strings: { panelTitle: 'Couches' },
    });
    const outside = document.createElement('div');
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <LayerPanel id="in" @map={{map}} @collapsed={{true}} @theme="dark" />
          {{#in-element outside}}<LayerPanel
              @map={{map}}
              @collapsed={{true}}
            />{{/in-element}}
          <LayerPanelGroup id="lone" @map={{map}} @group="bus" />
          <LayerPanelOrder @map={{map}} />
        </TestMap>
      </template>,
    );
    assert
      .dom('#in')
      .hasStyle({ position: 'absolute', backgroundColor: 'rgb(27, 33, 41)' });
    assert.dom('#in [type="search"]').isNotVisible();
    await click(button('Couches'));
    assert.dom('#in [type="search"]').isVisible();
    assert.dom('[data-corner], [data-collapsed]', outside).doesNotExist();
    await click('#lone input');
    assert.deepEqual(listed('.jane-panel-order li'), [
      'sea',
      'metro',
      'bus',
      'parks',
    ]);
  });
});
