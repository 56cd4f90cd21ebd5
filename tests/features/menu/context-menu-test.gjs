import {
  click,
  find,
  findAll,
  render,
  settled,
  waitUntil,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { ContextMenu } from 'ember-jane-maps';
import { drawnGroups } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { MAPBOX_1 } from '../../helpers/engines';
import { BLUE, RED, squareGroup } from '../../helpers/fixtures';
import {
  focusedText,
  isMenuOpen,
  menuService,
  pointAt,
  press,
  rightClick,
  rowNamed,
  shownRows,
} from '../../helpers/menu';
import { MapArgs, renderMap, TestMap } from '../../helpers/test-map';

const LAND = [2, 2];
const SEA = [-15, 12];

class Changing {
  @tracked label = 'One';
  @tracked isOn = false;
  @tracked isShown = true;
}

async function openMenu(options, given) {
  const args = await renderMap(MAPBOX_1, given);
  const menu = menuService().register(args.map, options);
  await menu.open(LAND);
  return Object.assign(args, { menu });
}

const nested = (onSelect) => [
  { type: 'label', label: 'Heading' },
  { label: 'Alpha', onSelect },
  { label: 'Barred', disabled: true, onSelect },
  'separator',
  {
    label: 'More',
    items: [{ label: 'Deeper', items: [{ label: 'Deepest', onSelect }] }],
  },
];

module('the context menu service', function (hooks) {
  setupRenderingTest(hooks);

  test('adds, inserts and removes items while open, as text', async function (assert) {
    const { menu } = await openMenu({
      items: [{ id: 'a', label: '<b>A</b>' }],
    });
    const last = { label: 'C', start: '1', end: '2' };
    menu.add(last);
    menu.insert(0, { label: 'B' });
    await settled();
    assert.deepEqual(shownRows(), ['B', '<b>A</b>', '1C2']);
    assert.strictEqual(focusedText(), '<b>A</b>');

    menu.remove('a');
    menu.remove(last);
    await settled();
    assert.deepEqual(shownRows(), ['B']);
    assert.strictEqual(focusedText(), 'B');
  });

  test('follows getters and functions', async function (assert) {
    const state = new Changing();
    const item = {
      get label() {
        return state.label;
      },
      disabled: () => state.isOn,
      class: () => state.label,
    };
    await openMenu({ items: [item] });
    Object.assign(state, { label: 'Two', isOn: true });
    await waitUntil(() => rowNamed('Two'));
    assert.dom(rowNamed('Two')).hasClass('Two').hasAria('disabled', 'true');
  });

  test('announces each show and hide', async function (assert) {
    const args = await openMenu({ items: [{ label: 'A' }] });
    const { menu, map } = args;
    menu.on('hide', () => assert.step('hide'));
    const unsubscribe = menuService().on('show', () => assert.step('show'));
    await menuService().open(map, SEA);
    assert.true(menu.isOpen);
    await click(find('.jane-map'));
    assert.false(menu.isOpen, 'an outside click closes it');
    assert.verifySteps(['hide', 'show', 'hide']);

    unsubscribe();
    await menu.open();
    args.isShown = false;
    await settled();
    assert.verifySteps(['hide'], 'so does the end of the map');
  });

  test('follows the menu pattern', async function (assert) {
    const { menu } = await openMenu({
      items: nested(() => assert.step('chosen')),
    });
    assert.dom(rowNamed('Alpha')).hasAria('description', 'Heading');
    for (const [key, expected] of [
      ['ArrowDown', 'Barred'],
      ['Enter', 'Barred'],
      ['End', 'More'],
      ['ArrowDown', 'Alpha'],
      ['ArrowUp', 'More'],
      ['Home', 'Alpha'],
      ['m', 'More'],
      ['ArrowRight', 'Deeper'],
      [' ', 'Deepest'],
      ['ArrowLeft', 'Deeper'],
      ['Escape', 'More'],
      ['Enter', 'Deeper'],
      ['Enter', 'Deepest'],
    ]) {
      await press(key);
      assert.strictEqual(focusedText(), expected, key);
    }
    await assertAccessible(assert);
    await press(' ');
    assert.verifySteps(['chosen']);
    assert.false(isMenuOpen());

    await menu.open();
    await press('Tab');
    assert.false(isMenuOpen());
  });

  test('submenus open and close on hover, after their delays', async function (assert) {
    const depth = () => findAll('[role=menu]').length;
    await openMenu({ items: nested() });
    pointAt('More');
    assert.strictEqual(depth(), 1);
    await settled();
    assert.dom(rowNamed('More')).hasAria('expanded', 'true');

    pointAt('Alpha');
    pointAt('Deeper');
    await settled();
    assert.strictEqual(depth(), 3, 'cutting a corner keeps it open');

    pointAt('Alpha');
    assert.strictEqual(depth(), 3);
    await settled();
    pointAt('More');
    pointAt('Alpha');
    await settled();
    assert.strictEqual(depth(), 1, 'passing over opens nothing');
    await click(rowNamed('More'));
    assert.strictEqual(focusedText(), 'Deeper');
  });

  test('the delays can be set', async function (assert) {
    await openMenu({ items: nested(), showDelay: 0, hideDelay: 0 });
    // Timers fire in order, so this one comes after a delay of 0 and before a default.
    const nextTask = () => new Promise((resolve) => setTimeout(resolve));
    pointAt('More');
    await nextTask();
    assert.deepEqual(shownRows(), ['Deeper']);
    pointAt('Alpha');
    await nextTask();
    assert.strictEqual(rowNamed('Deeper'), undefined);
  });

  test('takes a width and a theme', async function (assert) {
    await openMenu({ items: nested(), width: 300, theme: 'dark' });
    await click(rowNamed('More'));
    for (const panel of findAll('[role=menu]'))
      assert
        .dom(panel)
        .hasStyle({ width: '300px', backgroundColor: 'rgb(27, 33, 41)' });
  });

  test('groups contribute items, and the topmost can be hidden', async function (assert) {
    const own = {
      label: ({ features }) => `About ${features.map(({ group }) => group)}`,
    };
    const args = await openMenu(
      { items: ['hide-group', 'separator', 'center-here'] },
      {
        strings: { menuCenterHere: 'Go' },
        groups: [
          squareGroup('wrong', RED, { contextMenu: [{ lable: 'x' }] }),
          squareGroup('low', RED, { contextMenu: [own] }),
          squareGroup('top', BLUE, { title: 'Top' }),
        ],
      },
    );
    assert.deepEqual(shownRows(), ['About low', '-', 'Hide Top', '-', 'Go']);
    assert.deepEqual(args.messages, [
      'wrong.contextMenu[0]: expected a label or a preset',
    ]);
    await click(rowNamed('Hide Top'));
    assert.deepEqual(drawnGroups(), ['wrong', 'low']);

    args.menu.unregister();
    menuService().register(args.map);
    await settled();
    await rightClick(args.map.instance, LAND);
    assert.deepEqual(shownRows(), ['About low'], 'in an empty menu too');
    await rightClick(args.map.instance, SEA);
    assert.false(isMenuOpen());
  });

  test('a loaded config brings its items, and an unlisted group is not offered for hiding', async function (assert) {
    const { id, ...content } = squareGroup('lazy', RED, {
      contextMenu: [{ label: 'Loaded' }],
    });
    const groups = [
      { id, title: 'Lazy', load: async () => content },
      squareGroup('own', BLUE, { listed: false }),
    ];
    const args = await renderMap(MAPBOX_1, { groups });
    menuService().register(args.map, { items: ['hide-group'] });
    await settled();
    await rightClick(args.map.instance, LAND);
    assert.deepEqual(shownRows(), ['Loaded', '-', 'Hide Lazy']);
  });

  test('Escape closes a submenu that was opened by hover, and no more', async function (assert) {
    await openMenu({
      items: [{ label: 'More', items: [{ label: 'Deep' }] }],
      showDelay: 0,
    });
    pointAt('More');
    await waitUntil(() => rowNamed('Deep'));
    await press('Escape');
    assert.deepEqual(shownRows(), ['More']);
  });

  test('the topmost feature with a menu decides', async function (assert) {
    const { map } = await openMenu(
      { groups: 'top', items: [{ label: 'Top' }] },
      { groups: [squareGroup('low'), squareGroup('top')] },
    );
    menuService().register(map, {
      layers: 'low-fill',
      items: [{ label: 'Low' }],
    });
    await rightClick(map.instance, LAND);
    assert.deepEqual(shownRows(), ['Top']);
  });

  test('"centre here" moves the map', async function (assert) {
    const { map } = await openMenu({ items: ['center-here'] });
    await click(rowNamed('Centre here'));
    await waitUntil(() => !map.instance.isMoving(), { timeout: 5000 });
    assert.deepEqual(map.state.camera.center.map(Math.round), LAND);
  });

  test('bad input and failing handlers name their cause', async function (assert) {
    const onSelect = () => Promise.reject(new Error('no luck'));
    const args = await openMenu({ items: [{ label: 'A', onSelect }] });
    const { map, menu } = args;
    await click(rowNamed('A'));
    assert.deepEqual(args.messages, ['menu: no luck']);

    const { register } = menuService();
    assert.throws(() => register(undefined), /expected a map/);
    assert.throws(
      () => register(map, { layer: 'a' }),
      /unknown option "layer"/,
    );
    assert.throws(() => register(map, { showDelay: -1 }), /menu\.showDelay/);
    assert.throws(
      () => menu.add({ label: 'B', items: ['prnt'] }),
      /items\[1\]\.items\[0\]: unknown item "prnt"/,
    );
    assert.throws(() => menu.insert(5, 'print'), /from 0 to 1, not 5/);
    assert.throws(() => menu.remove('b'), /no such item "b"/);
    assert.throws(() => menu.on('open', () => {}), /unknown event "open"/);
  });
});

module('the context menu component', function (hooks) {
  setupRenderingTest(hooks);

  test('its parts follow their template while open', async function (assert) {
    const args = new MapArgs(MAPBOX_1, { groups: [squareGroup('lots')] });
    const state = new Changing();
    const chosen = ({ features }) => assert.step(features[0].layer);
    const shown = () => assert.step('show');
    const hidden = () => assert.step('hide');
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          {{#if state.isShown}}
            <ContextMenu
              @map={{map}}
              @groups="lots"
              @onShow={{shown}}
              @onHide={{hidden}}
              as |menu|
            >
              <menu.Label>{{#each
                  menu.event.features
                  as |feature|
                }}{{feature.group}}{{/each}}</menu.Label>
              {{#if state.isOn}}<menu.Item @label="Extra" />{{/if}}
              <menu.Item
                @disabled={{state.isOn}}
                class={{state.label}}
                data-test-slots
              >
                <:start><i>[</i></:start>
                <:default>{{state.label}}</:default>
                <:end>]</:end>
              </menu.Item>
              <menu.Separator />
              <menu.Submenu @label="More" as |submenu|>
                <submenu.Submenu @label="Deeper">
                  <menu.Item @label={{state.label}} @onSelect={{chosen}} />
                </submenu.Submenu>
              </menu.Submenu>
            </ContextMenu>
          {{/if}}
        </TestMap>
      </template>,
    );
    const gl = args.map.instance;
    await rightClick(gl, SEA);
    assert.false(isMenuOpen());
    await rightClick(gl, LAND);
    assert.deepEqual(shownRows(), ['lots', '[One]', '-', 'More']);

    Object.assign(state, { label: 'Two', isOn: true });
    await settled();
    assert.deepEqual(shownRows(), ['lots', 'Extra', '[Two]', '-', 'More']);
    assert
      .dom('[data-test-slots]')
      .hasClass('Two')
      .hasAria('disabled', 'true')
      .isFocused();
    await assertAccessible(assert);

    for (const name of ['More', 'Deeper', 'Two']) await click(rowNamed(name));
    assert.verifySteps(['show', 'hide', 'lots-fill']);

    await rightClick(gl, LAND);
    state.isShown = false;
    await settled();
    await rightClick(gl, LAND);
    assert.false(isMenuOpen());
    assert.verifySteps(['show', 'hide']);
  });
});
