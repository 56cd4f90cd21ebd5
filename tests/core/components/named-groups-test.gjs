import { click, render, settled } from '@ember/test-helpers';
import { on } from '@ember/modifier';
import { tracked } from '@glimmer/tracking';
import { queryParamsFor } from 'ember-jane-maps';
import { drawnGroups } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1 } from '../../helpers/engines';
import { RED, squareGroup } from '../../helpers/fixtures';
import { setupRoutedApp } from '../../helpers/routed-app';
import { MapArgs, renderMap, TestMap } from '../../helpers/test-map';

const pluto = squareGroup('pluto');
const zma = squareGroup('zma', RED, { title: 'Amendments' });

class Switches {
  @tracked pluto = true;
  @tracked zma = false;
  @tracked name = 'plutto';
}

module('groups by name', function (hooks) {
  setupRenderingTest(hooks);

  test('for finds a group by id or by key, and visible shows and hides it', async function (assert) {
    const groups = { pluto, zoningMapAmendments: zma };
    const args = new MapArgs(MAPBOX_1, { groups, defaultVisible: false });
    const qps = new Switches();
    const own = squareGroup('own');
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          {{map.layer-group for="pluto" visible=qps.pluto}}
          {{#map.layer-group
            for="zoning-map-amendments" visible=qps.zma
            as |g|
          }}
            <button id="zma" type="button" {{on "click" g.toggleVisibility}}>
              {{g.title}}
            </button>
          {{/map.layer-group}}
          <map.LayerGroup @config={{own}} @visible={{qps.pluto}} />
        </TestMap>
      </template>,
    );
    assert.deepEqual(drawnGroups(), ['pluto', 'own']);
    assert.dom('#zma').hasText('Amendments');

    await click('#zma');
    qps.pluto = false;
    await settled();
    assert.deepEqual(drawnGroups(), ['zma'], 'a toggle outlives a render');

    args.groups = { zoningMapAmendments: zma };
    await settled();
    qps.pluto = true;
    args.groups = groups;
    await settled();
    assert.deepEqual(drawnGroups(), ['pluto', 'zma', 'own']);
  });

  test('with qps, a toggle is written back', async function (assert) {
    const args = new MapArgs(MAPBOX_1, { groups: { pluto } });
    const qps = new Switches();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          {{map.layer-group for="pluto" visible=qps.pluto qps=qps}}
        </TestMap>
      </template>,
    );
    args.group('pluto').toggleVisibility();
    await settled();
    assert.deepEqual([qps.pluto, drawnGroups()], [false, []]);
  });

  test('an unknown id, or no argument, is an error; a config on its way is not', async function (assert) {
    const args = new MapArgs(MAPBOX_1, { groups: [pluto] });
    const state = new Switches();
    await render(
      <template>
        <TestMap @given={{args}} as |map|>
          <map.LayerGroup @for={{state.name}} as |group|>
            <p id="named">{{group.id}}</p>
          </map.LayerGroup>
          <map.LayerGroup />
          <map.LayerGroup @config={{undefined}} />
          <map.LayerGroup @for="zma" as |group|>
            <p id="early">{{group.title}}</p>
          </map.LayerGroup>
          <map.LayerGroup @config={{zma}} />
        </TestMap>
      </template>,
    );
    assert.deepEqual(args.messages, [
      '@for: unknown layer group "plutto" (known: pluto, zma)',
      'LayerGroup: expected @config, or an id in @for',
    ]);
    assert.dom('#early').hasText('Amendments');

    state.name = 'pluto';
    await settled();
    assert.dom('#named').hasText('pluto');
  });

  test('in an object of groups, a key stands in for an id', async function (assert) {
    const lots = { ...pluto, id: undefined };
    const args = await renderMap(MAPBOX_1, {
      groups: { lots, zma, again: zma },
    });
    assert.deepEqual(drawnGroups(), ['lots', 'zma']);
    args.groups = { zma, lots };
    await settled();
    assert.deepEqual(drawnGroups(), ['zma', 'lots']);
    assert.deepEqual(
      queryParamsFor({ lots, zma }),
      queryParamsFor([{ id: 'lots' }, zma]),
    );

    for (const wrong of [zma, [], Promise.resolve([zma])]) {
      args.groups = wrong;
      await settled();
    }
    assert.deepEqual(args.messages, [
      '@layerGroups.again.id: "zma" is already the id of @layerGroups.zma',
      '@layerGroups: expected a list or an object of groups',
      '@layerGroups: expected a list or an object of groups',
    ]);
  });
});

module('groups by name | in a link', function (hooks) {
  setupRoutedApp(hooks, { location: 'history' });

  test('a link wins over the first visible, which adds nothing to the URL', async function (assert) {
    const args = new MapArgs(MAPBOX_1, {
      groups: { pluto, zma },
      defaultVisible: false,
      url: true,
    });
    const Own = <template>
      <TestMap @given={{args}} as |map|>
        <map.LayerGroup @for="pluto" @visible={{true}} />
        <map.LayerGroup @for="zma" @visible={{true}} />
      </TestMap>
    </template>;
    await this.open('/atlas?pluto=false', [], [], Own);
    assert.deepEqual(drawnGroups(), ['zma']);
    assert.strictEqual(this.url(), '/atlas?pluto=false');

    args.group('pluto').setVisible(true);
    await settled();
    assert.strictEqual(this.url(), '/atlas');
    await this.go(-1);
    assert.deepEqual(drawnGroups(), ['zma']);
  });
});
