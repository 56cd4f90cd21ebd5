import { drawnFeatures } from 'ember-jane-maps/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { unzipSync } from 'fflate';
import { module, test } from 'qunit';
import { MAPLIBRE } from '../../helpers/engines';
import { scripted } from '../../helpers/scripted';
import { renderMap } from '../../helpers/test-map';

const urlOf = (content) => URL.createObjectURL(new Blob([content]));
const group = (id, data, type, more) => ({
  id,
  type: 'geojson',
  data,
  layers: [{ id, type }],
  ...more,
});

module('files | formats', function (hooks) {
  setupRenderingTest(hooks);

  test('sources in State Plane are drawn where they belong', async function (assert) {
    const zip = await (await fetch('/gdal/lots.zip')).arrayBuffer();
    const parts = unzipSync(new Uint8Array(zip));
    const absent = await scripted({ status: 404 });
    const transformRequest = (url) => {
      const [, name] = /\/loose\/(.*)/.exec(url) ?? [];
      if (!name) return { url };
      return { url: name === 'lots.cpg' ? absent.url : urlOf(parts[name]) };
    };
    const esri = JSON.stringify({
      features: [
        { attributes: { Name: 'Pier' }, geometry: { x: 984250, y: 194000 } },
      ],
    });
    const args = await renderMap(MAPLIBRE, {
      options: { transformRequest, center: [-74, 40.7], zoom: 14 },
      groups: [
        group('zipped', '/gdal/lots.zip', 'fill'),
        group('loose', '/loose/lots.shp', 'fill'),
        group('esri', urlOf(esri), 'circle', { fileOptions: { crs: 2263 } }),
      ],
    });
    const drawn = drawnFeatures().map(
      ({ layer, properties }) => `${layer.id} ${properties.Name}`,
    );
    assert.deepEqual(args.messages, []);
    assert.deepEqual([...new Set(drawn)].sort(), [
      'esri Pier',
      'loose Café',
      'zipped Café',
    ]);
  });

  test('a workbook gives points, and the rows of a join', async function (assert) {
    const url = '/gdal/wells.xlsx';
    const join = (sheet) => ({
      join: { url, sheet, key: 'fips', featureKey: 'fips', value: 'lat' },
    });
    const args = await renderMap(MAPLIBRE, {
      options: { center: [11.575, 48.125], zoom: 9 },
      groups: [
        group('wells', url, 'circle', join(1)),
        group('typo', url, 'circle', join('Wels')),
      ],
    });
    const { properties, state } = drawnFeatures().find(
      ({ layer }) => layer.id === 'wells',
    );
    assert.deepEqual([properties.name, state.lat], ['Alder', 48.125]);
    assert.true(
      args.group('typo').error.message.includes('unknown sheet "Wels"'),
    );
  });
});
