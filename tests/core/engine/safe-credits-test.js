import { importedCreditsOf } from 'ember-jane-maps/core/engine/internals/read-map';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { MAPBOX_3 } from '../../helpers/engines';
import { basemap } from '../../helpers/fixtures';
import { renderMap } from '../../helpers/test-map';

module('credits in a style import', function (hooks) {
  setupRenderingTest(hooks);

  // Recent releases of Mapbox GL 3 clean the markup themselves, so this reads what their control is given.
  test('lose their markup at any depth, whatever ids the root style has', async function (assert) {
    const credited = (name, imports = []) => {
      const style = { ...basemap(), imports };
      style.sources.places.attribution = `<img src=x onerror="alert(1)">${name}`;
      return { id: name, url: '', data: style };
    };
    const imports = [credited('outer', [credited('inner')])];
    const { map } = await renderMap(MAPBOX_3, {
      basemap: { ...basemap(), imports },
    });

    const credits = new Set(importedCreditsOf(map.instance));
    assert.deepEqual([...credits].sort(), ['inner', 'outer']);
    assert.dom('.mapboxgl-ctrl-attrib-inner').includesText('inner');
  });
});
