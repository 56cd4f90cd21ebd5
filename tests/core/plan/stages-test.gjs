import { settled } from '@ember/test-helpers';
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
});
