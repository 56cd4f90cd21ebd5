import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

const STILL = { center: [0, 0], zoom: 2, fadeDuration: 0 };

export const MAPBOX_1 = {
  name: 'mapbox-gl 1.13',
  load: () => import('mapbox-gl'),
  options: STILL,
};

export const MAPBOX_3 = {
  name: 'mapbox-gl 3',
  async load() {
    const { default: mapboxgl } = await import('mapbox-gl-v3');
    // The test server stands in for Mapbox, so no request leaves the machine.
    mapboxgl.baseApiUrl = location.origin;
    return mapboxgl;
  },
  options: { ...STILL, testMode: true, projection: 'mercator' },
};

export const MAPLIBRE = {
  name: 'MapLibre 6',
  load: () => import('maplibre-gl'),
  options: STILL,
};

export const ENGINES = [MAPBOX_1, MAPBOX_3, MAPLIBRE];

/** A module of rendering tests, once for each engine. */
export function moduleOnEachEngine(name, define) {
  for (const engine of ENGINES) {
    module(`${name} | ${engine.name}`, function (hooks) {
      setupRenderingTest(hooks);
      define(engine, hooks);
    });
  }
}
