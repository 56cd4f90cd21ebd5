import {
  clearRender,
  click,
  find,
  render,
  settled,
  waitFor,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { hbs } from 'ember-cli-htmlbars';
import { JaneLayers } from 'ember-jane-maps';
import { drawnGroups, findMap, pixelAt } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1, moduleOnEachEngine } from '../../helpers/engines';
import {
  basemap,
  BLUE,
  css,
  fill,
  GREEN,
  pngUrl,
  RED,
  square,
  squareGroup,
} from '../../helpers/fixtures';

moduleOnEachEngine('<JaneLayers>', function (engine, hooks) {
  hooks.beforeEach(async function () {
    const loaded = await engine.load();
    const container = document.createElement('div');
    container.style.cssText = 'width: 400px; height: 300px';
    document.querySelector('#qunit-fixture').append(container);
    const { Map, setWorkerUrl } = loaded.default ?? loaded;
    const settings =
      this.owner.resolveRegistration('config:environment')['ember-jane-maps'];
    setWorkerUrl?.(`/${settings.workerPath}`);
    this.gl = new Map({ ...engine.options, container, style: basemap() });
    await new Promise((resolve) => this.gl.once('load', resolve));
  });

  hooks.afterEach(function () {
    this.gl.remove();
    this.gl.getContainer().remove();
  });

  test('it draws on a map that arrives later, and leaves it as it was', async function (assert) {
    const before = this.gl.getStyle();
    const config = squareGroup('a');
    const state = new (class {
      @tracked instance;
    })();
    await render(
      <template>
        <JaneLayers @instance={{state.instance}} as |map|>
          <map.LayerGroup @config={{config}} />
          {{map.status}}
        </JaneLayers>
      </template>,
    );
    assert.dom().hasText('loading');

    state.instance = this.gl;
    await settled();
    assert.dom().hasText('ready');
    assert.deepEqual(await pixelAt([0, 0]), RED);

    await clearRender();
    assert.deepEqual(this.gl.getStyle(), before);
  });

  test("it survives the app's own setStyle", async function (assert) {
    const { gl } = this;
    const groups = [squareGroup('a')];
    await render(
      <template>
        <JaneLayers @instance={{gl}} @layerGroups={{groups}} />
      </template>,
    );

    const changes = [
      () => gl.setStyle(basemap(BLUE), { diff: true }),
      () => gl.setStyle(basemap(GREEN), { diff: false }),
      () => gl.setStyle(gl.getStyle(), { diff: false }),
    ];
    for (const change of changes) {
      const changed = new Promise((resolve) => gl.once('styledata', resolve));
      change();
      await changed;
      await settled();
      const order = gl.getStyle().layers.map(({ id }) => id);
      assert.deepEqual(order, ['land', 'roads', 'a-fill', 'labels']);
      assert.deepEqual(await pixelAt([0, 0]), RED);
    }
  });

  test('a style changed by difference has its own labels, and keeps no icon of ours', async function (assert) {
    const { gl } = this;
    const groups = [
      squareGroup('a', RED, { visible: false, icons: { pin: pngUrl(RED) } }),
    ];
    await render(
      <template>
        <JaneLayers @instance={{gl}} @layerGroups={{groups}} />
      </template>,
    );
    const restyle = async (labels) => {
      const style = basemap();
      style.layers[2].id = labels;
      const changed = new Promise((resolve) => gl.once('styledata', resolve));
      gl.setStyle(style, { diff: true });
      await changed;
      await settled();
    };

    await restyle('names');
    findMap().state.group('a').setVisible(true);
    await settled();
    assert.deepEqual(
      gl.getStyle().layers.map(({ id }) => id),
      ['land', 'roads', 'a-fill', 'names'],
    );

    await restyle('words');
    assert.true(gl.hasImage('pin'));
    await clearRender();
    assert.false(gl.hasImage('pin'));
  });

  test('a source that the app adds later is picked up', async function (assert) {
    const { gl } = this;
    const groups = [{ id: 'a', layers: [fill('a', RED, { source: 'late' })] }];
    const ignore = () => {};
    await render(
      <template>
        <JaneLayers
          @instance={{gl}}
          @layerGroups={{groups}}
          @onError={{ignore}}
        />
      </template>,
    );
    const group = findMap().state.group('a');
    assert.true(group.error.message.includes('no source "late"'));

    gl.addSource('late', { type: 'geojson', data: square() });
    await settled();
    assert.strictEqual(group.error, undefined);
    assert.deepEqual(await pixelAt([0, 0]), RED);
  });
});

module('ember-mapbox-gl', function (hooks) {
  setupRenderingTest(hooks);

  hooks.beforeEach(function () {
    this.options = { ...MAPBOX_1.options, style: basemap() };
    this.pluto = squareGroup('pluto');
  });

  test('map.layer-group works beside its own parts', async function (assert) {
    this.qps = { pluto: false };
    this.source = { type: 'geojson', data: square([12, 0]) };
    this.layer = { type: 'fill', paint: { 'fill-color': css(BLUE) } };
    await render(hbs`
      {{! template-lint-disable no-curly-component-invocation }}
      {{#mapbox-gl initOptions=this.options class="jane-map" as |map|}}
        {{#map.source options=this.source as |source|}}
          {{source.layer layer=this.layer}}
        {{/map.source}}
        {{#map.layer-group config=this.pluto qps=this.qps tagName="li" classNames="a b" as |group|}}
          <button type="button" {{on "click" group.toggleVisibility}}>Lots</button>
        {{/map.layer-group}}
      {{/mapbox-gl}}
    `);
    await waitFor('li.a.b', { timeout: 10_000 });
    await settled();
    assert.deepEqual(drawnGroups(), []);

    await click(find('li button'));
    assert.true(this.qps.pluto);
    assert.deepEqual(
      [await pixelAt([0, 0]), await pixelAt([12, 0])],
      [RED, BLUE],
    );
  });

  test('<JaneLayers> takes its instance', async function (assert) {
    await render(hbs`
      <MapboxGl @initOptions={{this.options}} class="jane-map" as |m|>
        <JaneLayers @id="inner" @instance={{m.instance}} as |map|>
          <LayerGroup @map={{map}} @config={{this.pluto}} @tagName="li" />
        </JaneLayers>
      </MapboxGl>
    `);
    await waitFor('li', { timeout: 10_000 });
    await settled();
    assert.deepEqual(await pixelAt([0, 0], { map: 'inner' }), RED);
  });
});
