import { array } from '@ember/helper';
import {
  click,
  findAll,
  render,
  settled,
  triggerKeyEvent,
} from '@ember/test-helpers';
import { Draw, queryParamsFor } from 'ember-jane-maps';
import {
  clickAt,
  drawnFeatures,
  drawnGroups,
  pixelAt,
} from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { key, press, pull, tap } from '../../helpers/draw';
import { MAPBOX_1, moduleOnEachEngine } from '../../helpers/engines';
import { basemap, BLUE, RED, squareGroup } from '../../helpers/fixtures';
import { readImage, smallPage } from '../../helpers/printed';
import { setupRoutedApp } from '../../helpers/routed-app';
import { MapArgs, TestMap } from '../../helpers/test-map';

const rows = () =>
  findAll('.jane-draw li').map((row) => row.textContent.trim());
const isDrawnAt = (at) => drawnFeatures({ at }).length > 0;

function drawingMap(engine, given) {
  const args = new MapArgs(engine, { strings: { locale: 'en-US' }, ...given });
  const { units } = args;
  const onChange = (drawing) => (args.drawing = drawing);
  const template = <template>
    <TestMap @given={{args}} as |map|>
      <Draw
        @map={{map}}
        @color="#f00"
        @units={{units}}
        @onChange={{onChange}}
      />
    </TestMap>
  </template>;
  return { args, template };
}

async function renderDraw(engine, given) {
  const { args, template } = drawingMap(engine, given);
  await render(template);
  return args;
}

const outlines = ({ drawing }) =>
  drawing.features.map(({ geometry }) =>
    geometry.coordinates
      .flat(2)
      .map((n) => Math.round(n) + 0)
      .join(' '),
  );

moduleOnEachEngine('Draw', function (engine) {
  test('draws each kind, across a basemap switch, prints, and selects nothing beneath', async function (assert) {
    const groups = [squareGroup('under', BLUE, { clickable: true })];
    const args = await renderDraw(engine, { groups });
    await press('point');
    await clickAt([0, 0]);
    assert.strictEqual(args.map.state.selected, undefined);
    await tap([0, 0]);

    await press('line');
    await tap([-20, 10], [-10, 10]);
    assert.true(isDrawnAt([-15, 10]), 'the sketch shows');
    args.basemap = basemap();
    await settled();
    await tap([-10, 20], [-10, 20]);
    await press('polygon');
    await tap([10, 10], [20, 10], [20, 20], [10, 10]);
    await press('rectangle');
    await pull([-10, -10], [-20, -20]);
    await press('circle');
    await tap([20, -10], [20, -15]);

    assert.deepEqual(outlines(args).slice(0, 3), [
      '0 0',
      '-20 10 -10 10 -10 20',
      '10 10 20 10 20 20 10 10',
    ]);
    const { shape, center, radius } = args.drawing.features[4].properties;
    assert.deepEqual(
      [shape, center, Math.round(radius / 1000)],
      ['circle', [20, -10], 556],
    );
    for (const at of [
      [-10, 15],
      [18, 12],
      [-16, -16],
      [20, -13],
    ])
      assert.true(isDrawnAt(at), `${at}`);
    assert.deepEqual(await pixelAt([0, 0]), RED);
    assert.deepEqual(
      args.map.state.groups.map(({ id }) => id),
      ['under'],
    );

    const page = await readImage(await smallPage().dpi(144).png(args.map));
    assert.true(page.find(RED).count > 200, 'it prints');

    await key('Escape');
    await clickAt([3, 3]);
    assert.strictEqual(args.map.state.selected.group, 'under');
    assert.true(args.map.instance.doubleClickZoom.isEnabled());
    assert.deepEqual(args.messages, []);
  });
});

module('Draw | with a link', function (hooks) {
  setupRoutedApp(hooks, { location: 'history' });

  hooks.beforeEach(function () {
    this.start = async (drawing, given = { url: true }, queryParams) => {
      const { args, template } = drawingMap(MAPBOX_1, given);
      await this.open(
        `/atlas${drawing && `?drawing=${drawing}`}`,
        [args],
        queryParams,
        template,
      );
      return args;
    };
    this.linked = () => new URLSearchParams(location.search).get('drawing');
  });

  test('a link shows its drawing; a change goes into the link, and Back undoes it', async function (assert) {
    const args = await this.start('line:0,0/10,0', {
      url: true,
      units: 'imperial',
    });
    assert.true(isDrawnAt([5, 0]));
    assert.deepEqual(rows(), ['Line 691 mi']);
    assert.deepEqual(outlines(args), ['0 0 10 0']);
    assert.dom('[name=undo]').hasAria('disabled', 'true');

    await press('point');
    await tap([5, 10]);
    assert.strictEqual(this.linked(), 'line:0,0/10,0~point:5,10');
    assert.true(isDrawnAt([5, 10]));
    await this.go(-1);
    assert.false(isDrawnAt([5, 10]));
  });

  test('a controller can keep it', async function (assert) {
    await this.start(
      'point:1,2',
      { qps: true },
      queryParamsFor([], { drawing: true }),
    );
    await press('point');
    await tap([5, 10]);
    assert.strictEqual(this.controller.drawing, 'point:1,2~point:5,10');
  });

  test('one too large says so, and stays through navigation', async function (assert) {
    const nearlyFull = Array(181).fill('point:10,0').join('~');
    await this.start(nearlyFull);
    assert.dom('.jane-draw [role=alert]').hasNoText();
    await press('point');
    await tap([-10, -10]);
    assert.dom('.jane-draw [role=alert]').includesText('too large');
    assert.strictEqual(this.linked(), null);

    await click('#details');
    await this.go(-1);
    assert.true(isDrawnAt([-10, -10]));
    await press('undo');
    assert.strictEqual(this.linked(), nearlyFull);
  });

  test('corners, rectangles and circles can be dragged', async function (assert) {
    const args = await this.start(
      'line:-30,0/-10,0~rectangle:0,0/10,10~circle:20,-10/500000',
    );
    const circle = () => args.drawing.features[2].properties;
    await press('edit');
    await tap([-25, 0]);
    await pull([-10, 0], [-10, 15]);
    assert.strictEqual(outlines(args)[0], '-30 0 -10 15');

    await tap([5, 5]);
    await pull([10, 10], [20, 15]);
    assert.strictEqual(outlines(args)[1], '0 0 20 0 20 15 0 15 0 0');

    await tap([20, -10]);
    await pull([20, -10], [20, -20]);
    assert.strictEqual(circle().radius, 500_000);
    assert.true(circle().center[1] < -18);
    const { center } = circle();
    const [rim] = args.drawing.features[2].geometry.coordinates[0];
    await pull(rim, [rim[0] + 5, rim[1]]);
    assert.deepEqual(circle().center, center);
    assert.true(circle().radius > 700_000, `${circle().radius}`);
  });

  test('a polygon cannot be finished across itself', async function (assert) {
    await this.start('');
    await press('polygon');
    await tap([0, 0], [20, 0], [0, 20], [20, 20], [20, 20]);
    assert.dom('.jane-draw [role=status]').includesText('cannot cross');
    await key('Escape');
    assert.deepEqual([rows(), drawnGroups()], [[], []]);
  });

  test('delete and clear can be undone', async function (assert) {
    await this.start('point:0,0~point:10,0');
    await click('.jane-draw li button');
    await key('Delete');
    assert.strictEqual(this.linked(), 'point:10,0');
    await press('clear');
    assert.deepEqual([this.linked(), drawnGroups()], [null, []]);
    await press('undo');
    await key('Z', { ctrlKey: true });
    assert.true(isDrawnAt([0, 0]));
    await press('redo');
    assert.deepEqual(rows(), ['Point 10, 0']);
  });

  test('in the list, Escape drops one thing at a time, and Delete keeps the focus', async function (assert) {
    await this.start('point:0,0');
    const row = '.jane-draw li button';
    await click(row);
    await triggerKeyEvent(row, 'keydown', 'Escape');
    assert.dom(row).hasAria('pressed', 'false');
    assert.dom('[name=edit]').hasAria('pressed', 'true');

    await click(row);
    await triggerKeyEvent(row, 'keydown', 'Delete');
    await triggerKeyEvent(document.activeElement, 'keydown', 'Z', {
      ctrlKey: true,
    });
    assert.deepEqual(rows(), ['Point 0, 0']);
  });

  test('the keyboard reaches the tools, and draws', async function (assert) {
    const args = await this.start('');
    await triggerKeyEvent('[name=point]', 'keydown', 'ArrowRight');
    assert.dom('[name=line]').isFocused();
    assert.dom('.jane-draw [tabindex="0"]').exists({ count: 1 });
    await press('line');
    await key(' ');
    args.map.instance.jumpTo({ center: [10, 0] });
    await key(' ');
    await key('Enter');
    assert.strictEqual(this.linked(), 'line:0,0/10,0');
    await assertAccessible(assert);
  });
});

module('Draw | arguments', function (hooks) {
  setupRenderingTest(hooks);

  test('an unknown tool is named, and the others are offered', async function (assert) {
    const args = new MapArgs(MAPBOX_1);
    await render(
      <template>
        <TestMap @given={{args}} as |map|><Draw
            @map={{map}}
            @tools={{array "line" "star"}}
          /></TestMap>
      </template>,
    );
    assert.true(
      args.messages[0].startsWith('<Draw> @tools: unknown tool "star"'),
    );
    assert.dom('.jane-draw [aria-pressed]').exists({ count: 2 });
  });
});
