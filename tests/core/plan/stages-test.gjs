import { render, settled, waitUntil } from '@ember/test-helpers';
import { JaneLayers } from 'ember-jane-maps';
import { BUILT_INS } from 'ember-jane-maps/assembly/built-ins';
import { pixelAt } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_1 } from '../../helpers/engines';
import { basemap, squareGroup, WHITE } from '../../helpers/fixtures';
import { setupSmallMaps } from '../../helpers/frame';
import { renderMap } from '../../helpers/test-map';

module('stages', function (hooks) {
  setupRenderingTest(hooks);
  setupSmallMaps(hooks);

  test("a drawn group keeps its source while its first filter's code loads", async function (assert) {
    const { map, group } = await renderMap(MAPBOX_1, {
      basemap: basemap(),
      groups: [squareGroup('a')],
    });
    const source = map.instance.getSource('a');
    assert.strictEqual(source.type, 'geojson');
    group('a').setFilter('name', ['none']);
    await settled();
    assert.deepEqual(await pixelAt([0, 0]), WHITE);
    assert.strictEqual(map.instance.getSource('a'), source);
  });

  test("@onLoad waits for the code of a shown group's stages", async function (assert) {
    const gl = new (await MAPBOX_1.load()).default.Map({
      container: document.createElement('div'),
      style: basemap(),
    });
    await new Promise((resolve) => gl.once('load', resolve));
    let polls = 0;
    const slow = {
      isNeeded: () => true,
      holdsBack: () => true,
      async load() {
        await waitUntil(() => ++polls > 10);
        return { plan: (layers) => layers };
      },
    };
    class SlowLayers extends JaneLayers {
      get builtIns() {
        const features = [...BUILT_INS.features, { stages: [slow] }];
        return { ...BUILT_INS, features };
      }
    }
    const groups = [squareGroup('a')];
    const onLoad = () => assert.step(gl.getSource('a')?.type ?? 'missing');
    await render(
      <template>
        <SlowLayers
          @instance={{gl}}
          @layerGroups={{groups}}
          @onLoad={{onLoad}}
        />
      </template>,
    );
    assert.verifySteps(['geojson']);
    gl.remove();
  });
});
