import {
  click,
  fillIn,
  find,
  findAll,
  render,
  settled,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { hbs } from 'ember-cli-htmlbars';
import {
  CascadingCheckbox,
  getUniqueOptionsFor,
  LayerPanel,
} from 'ember-jane-maps';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { MAPBOX_1 } from '../../helpers/engines';
import { scripted } from '../../helpers/scripted';
import { dotGroup, shown } from '../../helpers/shown';
import { MapArgs, TestMap } from '../../helpers/test-map';

const zones = (...values) =>
  dotGroup(
    'lots',
    values.map((zone) => ({ zone })),
  );
const box = (value) => `input[value="${value}"]`;
const stateOf = (input) => (input.indeterminate ? 'mixed' : input.checked);
const button = (text) =>
  findAll('button').find(({ textContent }) => textContent.trim() === text);

async function renderList(config, whenEmpty) {
  const args = new MapArgs(MAPBOX_1, { qps: {} });
  await render(
    <template>
      <TestMap @given={{args}} as |map|>
        <map.LayerGroup @config={{config}} as |group|>
          <group.MultiSelect @column="zone" @whenEmpty={{whenEmpty}} />
        </map.LayerGroup>
      </TestMap>
    </template>,
  );
  return args;
}

module('MultiSelect', function (hooks) {
  setupRenderingTest(hooks);

  test('with no block it lists and counts the values', async function (assert) {
    const { qps } = await renderList(
      zones('C10', 'C2', 'C2', null, '<b>a,b</b>', 3),
    );
    assert
      .dom('.jane-values')
      .hasText('3 1 <b>a,b</b> 1 C2 2 C10 1 (no value) 1');
    await assertAccessible(assert);

    await click(findAll('.jane-values input')[2]);
    assert.deepEqual(
      [shown(), qps['lots-zone']],
      ['adef', '3,"<b>a,b</b>",C10,null'],
    );
    await click(findAll('.jane-values input')[2]);
    assert.strictEqual(qps['lots-zone'], undefined, 'all checked is no filter');

    await click(button('None'));
    assert.deepEqual([shown(), qps['lots-zone']], ['', '']);
    await click(button('All'));
    assert.strictEqual(shown(), 'abcdef');
  });

  test("the panel's control leaves the options of the app's own", async function (assert) {
    const args = new MapArgs(MAPBOX_1, { qps: {} });
    const config = {
      ...zones('C1', 'C2'),
      filters: [{ type: 'multi-select', column: 'zone' }],
    };
    const start = ['C1'];
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @config={{config}} as |group|>
            <group.MultiSelect
              @column="zone"
              @title="Zone"
              @default={{start}}
            />
          </map.LayerGroup>
          <LayerPanel @map={{map}} />
        </TestMap>
      </template>,
    );
    const titles = findAll('.jane-multi-select legend').map(
      ({ textContent }) => textContent,
    );
    assert.deepEqual([titles, shown()], [['Zone', 'Zone'], 'a']);
  });

  test('whenEmpty turns none into all', async function (assert) {
    await renderList(zones('C1', 'C2'), 'all');
    await click(button('None'));
    assert.strictEqual(shown(), 'ab');
    assert.dom('.jane-values input:checked').doesNotExist();
  });

  test('a long list can be searched', async function (assert) {
    await renderList(zones('Évry', 'Every', ...'123456789'));
    await fillIn('[type="search"]', 'ev');
    assert.dom('.jane-values li').exists({ count: 2 });
    await click(button('None'));
    assert.strictEqual(shown(), 'cdefghijk');

    await fillIn('[type="search"]', 'zz');
    assert
      .dom('.jane-multi-select [role="status"]')
      .hasText('Nothing matches.');
  });

  test('values that fail to load can be retried', async function (assert) {
    const data = await scripted({ status: 500 });
    await renderList({ ...zones(), data: data.url });
    assert.dom('.jane-error').includesText('answered 500');

    await data.answer({ body: zones('C1').data });
    await click('.jane-error button');
    assert.dom('.jane-values').hasText('C1 1');
    assert.dom('.jane-multi-select').isFocused();
  });

  test('classic checkboxes, a group-checkbox and the map follow each other', async function (assert) {
    const scope = new (class {
      @tracked c14 = true;
      @tracked c15 = false;
    })();
    const args = new MapArgs(MAPBOX_1, { qps: {} });
    this.setProperties({
      scope,
      args,
      TestMap,
      config: zones('C1-4', 'C1-5', 'C2', 'unlisted'),
    });
    await render(hbs`
      {{! template-lint-disable no-curly-component-invocation }}
      <this.TestMap @given={{this.args}} as |map|>
        {{#map.layer-group config=this.config as |group|}}
          {{#group.multi-select-control column="zone" query-param="zones" as |multiSelect|}}
            <p id="parent">{{group-checkbox refs=(array "c14" "c15") values=(array this.scope.c14 this.scope.c15) scope=this.scope}}</p>
            {{multiSelect.checkbox value="C1-4" checked=this.scope.c14}}
            {{multiSelect.checkbox value="C1-5" checked=this.scope.c15}}
            {{multiSelect.checkbox value="C2" checked=this.scope.c2}}
          {{/group.multi-select-control}}
        {{/map.layer-group}}
      </this.TestMap>
    `);
    const parent = find('#parent input');
    const snapshot = () => [
      stateOf(parent),
      scope.c14,
      scope.c15,
      shown(),
      args.qps.zones,
    ];
    assert.deepEqual(snapshot(), ['mixed', true, false, 'ac', undefined]);
    await assertAccessible(assert);

    await click(parent);
    assert.deepEqual(snapshot(), [true, true, true, 'abcd', '*']);
    await click(parent);
    assert.deepEqual(snapshot(), [false, false, false, 'c', 'C2']);
    await click(box('C1-5'));
    assert.deepEqual(snapshot(), ['mixed', false, true, 'bc', 'C1-5,C2']);

    args.map.state.reset();
    await settled();
    assert.deepEqual(snapshot(), ['mixed', true, false, 'ac', undefined]);
  });

  test('a choice stays in the link when its checkboxes are rendered again', async function (assert) {
    const state = new (class {
      @tracked isOpen = true;
      @tracked one = true;
    })();
    const args = new MapArgs(MAPBOX_1, { qps: {} });
    const config = zones(1, 2);
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @config={{config}} as |group|>
            {{#if state.isOpen}}
              <group.MultiSelect @column="zone" @queryParam="zones" as |select|>
                <select.Checkbox @value={{1}} @checked={{state.one}} />
                <select.Checkbox @value={{2}} />
              </group.MultiSelect>
            {{/if}}
          </map.LayerGroup>
        </TestMap>
      </template>,
    );
    await click(box(1));
    for (const isOpen of [false, true]) {
      state.isOpen = isOpen;
      await settled();
    }
    assert.deepEqual([shown(), args.qps.zones, state.one], ['b', '2', false]);
  });

  test('a link wins over checked, and updates it', async function (assert) {
    const state = new (class {
      @tracked one = true;
      @tracked two = false;
      setTwo = (value) => (this.two = value);
    })();
    const args = new MapArgs(MAPBOX_1, { qps: { zones: '2' } });
    const config = zones(1, 2);
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @config={{config}} as |group|>
            <group.MultiSelect @column="zone" @queryParam="zones" as |select|>
              <select.Checkbox
                @value={{1}}
                @checked={{state.one}}
              >One</select.Checkbox>
              <select.Checkbox
                @value={{2}}
                @checked={{state.two}}
                @onChange={{state.setTwo}}
                @label="Two"
              />
            </group.MultiSelect>
          </map.LayerGroup>
        </TestMap>
      </template>,
    );
    assert.deepEqual(
      [shown(), state.one, state.two, args.qps.zones],
      ['b', false, true, '2'],
    );
  });

  test('cascading checkboxes work by nesting, to any depth', async function (assert) {
    const args = new MapArgs(MAPBOX_1);
    const config = zones('CA', 'OR', 'UT', 'NY');
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @config={{config}} as |group|>
            <group.MultiSelect @column="zone" as |select|>
              <CascadingCheckbox @label="West" id="west">
                <CascadingCheckbox @label="Pacific" id="pacific">
                  <select.Checkbox @value="CA" />
                  <div><select.Checkbox @value="OR" /></div>
                </CascadingCheckbox>
                <select.Checkbox @value="UT" />
              </CascadingCheckbox>
              <select.Checkbox @value="NY" />
            </group.MultiSelect>
          </map.LayerGroup>
        </TestMap>
      </template>,
    );
    const [west, pacific] = [find('#west input'), find('#pacific input')];
    const snapshot = () => [stateOf(west), stateOf(pacific), shown()];
    await assertAccessible(assert);

    await click(pacific);
    assert.deepEqual(snapshot(), ['mixed', false, 'cd']);
    await click(box('CA'));
    assert.deepEqual(snapshot(), ['mixed', 'mixed', 'acd']);
    await click(west);
    assert.deepEqual(snapshot(), [true, true, 'abcd']);
    await click(west);
    assert.deepEqual(snapshot(), [false, false, 'd']);
  });

  test('the older names work', async function (assert) {
    const args = new MapArgs(MAPBOX_1);
    const config = dotGroup('lots', [
      { zone: 'C1', built: '2001-01-01' },
      { zone: 'C2', built: '2002-01-01' },
    ]);
    this.setProperties({ args, TestMap, config });
    await render(hbs`
      {{! template-lint-disable no-curly-component-invocation }}
      <this.TestMap @given={{this.args}} as |map|>
        {{#layer-group map=map config=this.config as |group|}}
          {{group.timeline-control column="built" query-param="built"}}
          {{layer-control-timeline group=group column="built"}}
          {{#layer-multi-select-control map=map group="lots" column="zone" as |multiSelect|}}
            {{#each (get-unique-options-for "zone" this.config) as |zone|}}
              {{multiSelect.checkbox value=zone}}
            {{/each}}
          {{/layer-multi-select-control}}
          <button type="button" {{on "click" (fn group.updateSql "buildRangeSQL" "built" (array "2002-01-01" "2003-01-01"))}}>Range</button>
          <button type="button" {{on "click" (fn group.update "buildMultiSelectSQL" "zone" (array "C1"))}}>List</button>
        {{/layer-group}}
      </this.TestMap>
    `);
    await click(button('Range'));
    assert.strictEqual(shown(), 'b');
    assert.dom('[data-end="from"][aria-valuenow="365"]').exists({ count: 2 });
    await click(button('List'));
    assert.strictEqual(shown(), '');
    assert.dom(box('C2')).isNotChecked();
  });

  test('get-unique-options-for is pending until GeoJSON arrives', async function (assert) {
    const data = await scripted({ hold: true });
    const source = { id: 'lots', type: 'geojson', data: data.url };
    const settling = render(
      <template>
        {{#let (getUniqueOptionsFor "zone" source) as |options|}}
          {{if options.isPending "pending"}}
          {{#each options as |zone|}}[{{zone}}]{{/each}}
        {{/let}}
      </template>,
    );
    await data.requested();
    assert.dom().hasText('pending');
    await data.answer({ body: zones('b', 10, 'a', 9, 'b').data });
    await settling;
    assert.dom().hasText('[9][10][a][b]');
  });
});
