// What an app of the release wrote by hand. Only a fault in the app may change this file.

const APPLICATION = `import { on } from '@ember/modifier';
import { fn } from '@ember/helper';
import { getOwner } from '@ember/owner';
import Component from '@glimmer/component';
import { defineLayerGroup, JaneMap, LayerPanel } from 'ember-jane-maps';
import type { EngineInput, MapHandle, MapPrintService } from 'ember-jane-maps';
import { jsPDF } from 'jspdf';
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

// A plugin or a font for jsPDF adds itself to the class in this way.
Object.assign(jsPDF.API, { stamp: 'plugged in' });

export default class Application extends Component {
  print = async (map: MapHandle) => {
    const service = getOwner(this)!.lookup('service:map-print') as MapPrintService;
    const pdf = await service.build().format('a8').dpi(72).print(map);
    document.title = 'printed: ' + String(Reflect.get(pdf, 'stamp'));
  };

  <template>
    <JaneMap @engine={{engine}} @options={{options}} @layerGroups={{groups}} @url={{true}} as |map|>
      <LayerPanel @map={{map}} />
      <map.Control @position="top-right">
        <button type="button" {{on "click" (fn this.print map)}}>Print</button>
      </map.Control>
    </JaneMap>
  </template>
}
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
