import {
  click,
  find,
  findAll,
  focus,
  render,
  settled,
  triggerKeyEvent,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { Clusters, exportGroup, Overlay } from 'ember-jane-maps';
import { clickAt, drawnFeatures } from 'ember-jane-maps/test-support';
import { test } from 'qunit';
import { assertAccessible } from '../../helpers/axe';
import { moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  collection,
  point,
  RED,
  squareGroup,
} from '../../helpers/fixtures';
import { MapArgs, TestMap } from '../../helpers/test-map';

const MARKER = '[data-jane-marker]';
const POPUP = '.jane-popup';

/** Where an element's anchor is on the map, to the degree. */
function placeOf(element, { instance }, down = 0.5) {
  const frame = instance.getCanvas().getBoundingClientRect();
  const scale = instance.getCanvas().clientWidth / frame.width;
  const { left, top, width, height } = element.getBoundingClientRect();
  const { lng, lat } = instance.unproject([
    (left + width / 2 - frame.left) * scale,
    (top + height * down - frame.top) * scale,
  ]);
  return [Math.round(lng) + 0, Math.round(lat) + 0];
}

moduleOnEachEngine('markers', function (engine) {
  test('a pin or a block stands at its place, moves, and leaves', async function (assert) {
    const args = new MapArgs(engine);
    const state = new (class {
      @tracked place = [10, 5];
      @tracked isShown = true;
      dropped = ({ lngLat }) => (this.place = lngLat);
    })();
    const west = [-10, 0];
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          {{#if state.isShown}}
            <map.Marker
              @lngLat={{state.place}}
              @label="Depot"
              @color="#f00"
              @draggable={{true}}
              @onDragEnd={{state.dropped}}
            />
            <map.Marker @lngLat={{west}}><b>West</b></map.Marker>
          {{/if}}
        </TestMap>
      </template>,
    );
    const [pin, block] = [
      find('[aria-label="Depot"]'),
      find('[aria-label="Marker"]'),
    ];
    assert.deepEqual(
      [placeOf(pin, args.map, 1), placeOf(block, args.map)],
      [[10, 5], west],
    );
    assert.dom('path', pin).hasStyle({ fill: 'rgb(255, 0, 0)' });
    assert.dom('.jane-pin', block).isNotVisible();

    await triggerKeyEvent(pin, 'keydown', 'ArrowRight');
    args.basemap = basemap();
    await settled();
    assert.deepEqual(
      [placeOf(pin, args.map, 1), args.map.state.camera.center[0]],
      [[12, 5], 0],
    );

    state.isShown = false;
    await settled();
    assert.dom(MARKER).doesNotExist();
    assert.deepEqual(args.messages, []);
  });

  test("a marker's popup opens, stays live, flips, and gives the focus back", async function (assert) {
    const args = new MapArgs(engine);
    const state = new (class {
      @tracked text = 'Open';
      @tracked place = [0, 0];
    })();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.Marker @lngLat={{state.place}} as |marker|>
            <marker.Popup>{{state.text}}</marker.Popup>
          </map.Marker>
        </TestMap>
      </template>,
    );
    assert.dom('.jane-pin').isVisible();
    assert.dom(POPUP).doesNotExist();

    await focus(MARKER);
    await triggerKeyEvent(MARKER, 'keydown', 'Enter');
    assert.dom('[role="dialog"]').isFocused();
    assert.dom(MARKER).hasAria('expanded', 'true');
    const gap = () =>
      find(MARKER).getBoundingClientRect().top -
      find(POPUP).getBoundingClientRect().bottom;
    assert.true(Math.abs(gap()) < 2, 'it rests on the pin');
    await assertAccessible(assert);

    state.text = 'Closed';
    state.place = [0, 33];
    await settled();
    assert.dom(POPUP).hasText('Closed');
    assert.true(gap() < -10, 'it is below a pin at the top edge');

    await triggerKeyEvent('[role="dialog"]', 'keydown', 'Escape');
    assert.dom(POPUP).doesNotExist();
    assert.dom(MARKER).isFocused();

    // As with a real mouse, whose press the engines cancel.
    find(MARKER).blur();
    find(MARKER).click();
    await settled();
    assert.dom('[role="dialog"]').isFocused();
  });

  test('a controlled popup only asks to close', async function (assert) {
    const args = new MapArgs(engine);
    const place = [0, 0];
    const onClose = () => assert.step('close');
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.Popup
            @lngLat={{place}}
            @isOpen={{true}}
            @onClose={{onClose}}
          >Held</map.Popup>
          <map.Popup @lngLat={{place}}>Free</map.Popup>
        </TestMap>
      </template>,
    );
    assert.dom(POPUP).exists({ count: 2 });
    await clickAt([20, -10]);
    assert.dom(POPUP).exists({ count: 1 }).hasText('Held');
    assert.verifySteps(['close']);
  });

  test('a popup waits for its place, and follows clicks from feature to feature', async function (assert) {
    const state = new (class {
      @tracked place;
    })();
    const on = { click: ({ lngLat }) => (state.place = lngLat) };
    const args = new MapArgs(engine, {
      groups: [squareGroup('lots', RED, { on })],
    });
    await render(
      <template>
        <TestMap @given={{args}} as |map|><map.Popup
            @lngLat={{state.place}}
          >Lot</map.Popup></TestMap>
      </template>,
    );
    for (const place of [
      [-3, -3],
      [3, -3],
    ]) {
      await clickAt(place);
      assert.deepEqual(placeOf(find(POPUP), args.map)[0], place[0]);
    }
    assert.deepEqual(args.messages, []);
  });

  test("clusters count a group's filtered points, by category", async function (assert) {
    const kinds = ['oak', 'oak', 'elm', 'ash'];
    const data = collection(
      kinds.map((kind, index) => point([10 + index / 10, 5], { kind })),
    );
    const colorBy = { column: 'kind', categories: { oak: 'red', elm: 'blue' } };
    const args = new MapArgs(engine, {
      groups: [
        {
          id: 'trees',
          type: 'geojson',
          data,
          colorBy,
          filters: [
            { type: 'multi-select', column: 'kind', layers: ['trees'] },
          ],
          layers: [{ id: 'trees', type: 'circle' }],
        },
      ],
    });
    let latest;
    const describe = (cluster) =>
      (latest = cluster).shares
        .map(({ category = 'other', count }) => `${category} ${count}`)
        .join();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <Clusters @map={{map}} @group="trees" as |cluster|>{{describe
              cluster
            }}</Clusters>
        </TestMap>
      </template>,
    );
    assert
      .dom(MARKER)
      .exists({ count: 1 })
      .hasText('oak 2,elm 1,other 1')
      .hasAria('label', '4 places. Zoom in');

    args.group('trees').setFilter('kind', ['oak', 'ash']);
    await settled();
    assert.dom(MARKER).hasText('oak 2,other 1');
    assert.deepEqual(
      (await latest.members()).map(({ properties }) => properties.kind).sort(),
      ['ash', 'oak', 'oak'],
    );

    await click(MARKER);
    assert.true(
      drawnFeatures().some(({ properties }) => properties.kind === 'ash'),
      'a click splits it',
    );
    assert.dom('canvas').isFocused();
    assert.deepEqual(args.messages, []);
  });

  test('a pick-one group is clustered, and exports what its choice keeps', async function (assert) {
    const kinds = ['oak', 'oak', 'elm'];
    const group = {
      id: 'trees',
      type: 'geojson',
      data: collection(
        kinds.map((kind, at) => point([10 + at / 10, 5], { kind })),
      ),
      layerVisibilityType: 'singleton',
      layers: ['oak', 'elm'].map((id) => ({
        id,
        type: 'circle',
        filter: ['==', 'kind', id],
      })),
    };
    const args = new MapArgs(engine, { groups: [group] });
    await render(
      <template>
        <TestMap @given={{args}} as |map|><Clusters
            @map={{map}}
            @group="trees"
          /></TestMap>
      </template>,
    );
    assert.dom(MARKER).hasText('3');
    assert.deepEqual(
      args.group('trees').choices.map(({ id }) => id),
      ['oak', 'elm'],
    );
    const { features } = JSON.parse(
      await (await exportGroup(args.map, 'trees')).text(),
    );
    assert.deepEqual(
      features.map(({ properties }) => properties.kind),
      ['oak', 'oak'],
    );
  });

  test('a list of points is clustered with no element for a point', async function (assert) {
    const args = new MapArgs(engine);
    const points = Array.from({ length: 2000 }, (_, index) => ({
      lngLat: [(index % 2) * 20 + index / 1e4, 3],
      odd: index % 2,
    }));
    await render(
      <template>
        <TestMap @given={{args}} as |map|><Clusters
            @map={{map}}
            @points={{points}}
            @colorBy="odd"
          /></TestMap>
      </template>,
    );
    args.basemap = basemap();
    await settled();
    assert.deepEqual(
      findAll(MARKER).map((marker) => marker.textContent.trim()),
      ['1K', '1K'],
    );
    assert.strictEqual(
      new Set(
        findAll('.jane-cluster [stroke]').map((arc) =>
          arc.getAttribute('stroke'),
        ),
      ).size,
      2,
    );
    assert.deepEqual([args.map.state.groups, args.messages], [[], []]);
  });

  test('an overlay follows the camera', async function (assert) {
    const args = new MapArgs(engine);
    const place = [10, 5];
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <Overlay @map={{map}} as |project|>
            {{#let (project place) as |at|}}
              <svg width="100%" height="100%"><circle
                  cx={{at.x}}
                  cy={{at.y}}
                  r="4"
                /></svg>
            {{/let}}
          </Overlay>
        </TestMap>
      </template>,
    );
    args.map.state.setCamera({ center: [20, 0], zoom: 3, bearing: 30 });
    await settled();
    assert.deepEqual(placeOf(find('.jane-overlay circle'), args.map), place);
  });
});
