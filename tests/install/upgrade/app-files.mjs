// What an app of the release wrote by hand. Only a fault in the app may change this file.

const APPLICATION = `import { defineLayerGroup, JaneMap, LayerPanel } from 'ember-jane-maps';
import type { EngineInput } from 'ember-jane-maps';
import generated from '../layer-groups/index';

const ENGINES: Record<string, EngineInput> = {
  'maplibre-gl': 'maplibre-gl',
  'mapbox-gl-3': () => import('mapbox-gl-v3'),
};

// With no engine in the fragment, the map uses the app's default.
const engine = ENGINES[location.hash.slice(1)];
const options = { accessToken: ${JSON.stringify(`pk.${btoa('{"u":"test","a":"test"}')}.test`)} };

const parcels = defineLayerGroup({
  id: 'parcels',
  title: 'Parcels',
  type: 'geojson',
  data: {
    type: 'Polygon',
    coordinates: [[[-30, -15], [30, -15], [30, 15], [-30, 15], [-30, -15]]],
  },
  layers: [{ layer: { id: 'lots', type: 'fill', paint: { 'fill-color': '#f00' } } }],
});
const groups = [...generated, parcels];

<template>
  <JaneMap @engine={{engine}} @options={{options}} @layerGroups={{groups}} @url={{true}} as |map|>
    <LayerPanel @map={{map}} />
  </JaneMap>
</template>
`;

const STYLES = `:root {
  --jane-surface: rgb(240 241 242);
}

.jane-panel {
  border-radius: 1px;
}
`;

export const APP_FILES = {
  'app/templates/application.gts': APPLICATION,
  'app/styles/app.css': STYLES,
};
