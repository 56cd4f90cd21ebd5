// The pages that the apps get, by route. A template reads its `data`, and the
// source text in its `code`, as `this.…`.

const square = (west, properties) => ({
  type: 'Feature',
  properties,
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, -15],
        [west + 30, -15],
        [west + 30, 15],
        [west, 15],
        [west, -15],
      ],
    ],
  },
});

const PARCELS = {
  type: 'FeatureCollection',
  features: [
    square(-50, { id: 1, zone: 'red', built: '2000-01-01' }),
    square(-15, { id: 2, zone: 'green', built: '2010-01-01' }),
    square(20, { id: 3, zone: 'blue', built: '2020-01-01' }),
  ],
};

const FILL = ['match', ['get', 'zone'], 'red', '#f00', 'green', '#0f0', '#00f'];

/** Three squares, each in the colour that its zone is named for. */
const parcels = (more) => ({
  id: 'parcels',
  title: 'Parcels',
  type: 'geojson',
  data: PARCELS,
  layers: [
    { layer: { id: 'lots', type: 'fill', paint: { 'fill-color': FILL } } },
  ],
  ...more,
});

const FILTERS = [
  {
    type: 'multi-select',
    column: 'zone',
    queryParam: 'zones',
    values: ['red', 'green', 'blue'],
  },
  {
    type: 'timeline',
    column: 'built',
    queryParam: 'built',
    min: '2000-01-01',
    max: '2020-01-01',
  },
];

const INDEX = {
  imports: "import generated from 'my-app/layer-groups';",
  code: { groups: 'generated' },
  template: '<JaneMap @layerGroups={{this.groups}} @url={{true}} />',
};

const CONTROLS = {
  data: { groups: [parcels({ filters: FILTERS })] },
  template: `<JaneMap @layerGroups={{this.groups}} @url={{true}} as |map|>
  <LayerPanel @map={{map}} />
  <div class="aside"><Legend @map={{map}} /></div>
</JaneMap>`,
};

/** The rest of the components, and so most of what loads on first use. */
const EVERYTHING = {
  data: {
    parcels: parcels({
      layers: [{ id: 'lots', type: 'fill' }],
      join: { url: '/rents.csv', key: 'id', featureKey: 'id', value: 'rent' },
      colorBy: { method: 'natural-breaks', classes: 2, palette: 'reds' },
    }),
    north: [0, 75],
    path: [
      [-40, 75],
      [0, 78],
      [40, 75],
    ],
    bounds: [-40, 72, 40, 78],
    dpis: [96],
  },
  template: `<JaneMap @url={{true}} as |map|>
  <LayerPanel @map={{map}} />
  <map.Marker @lngLat={{this.north}} @label="Depot" as |marker|>
    <marker.Popup>Open all night</marker.Popup>
  </map.Marker>
  <Draw @map={{map}} @position="bottom-right" />
  <ContextMenu @map={{map}} as |menu|><menu.Item>Inspect</menu.Item></ContextMenu>
  <Tooltip @map={{map}} as |feature|>{{feature.id}}</Tooltip>
  <Overlay @map={{map}}>Overlaid</Overlay>
  <Clusters @map={{map}} @points={{this.path}} />
  <Circle @map={{map}} @center={{this.north}} @radius={{1000}} />
  <Ellipse @map={{map}} @center={{this.north}} @radiusX={{1000}} @radiusY={{500}} />
  <Polygon @map={{map}} @points={{this.path}} />
  <Polyline @map={{map}} @points={{this.path}} />
  <Rectangle @map={{map}} @bounds={{this.bounds}} />
  <Route @map={{map}} @waypoints={{this.path}} />
  <Geolocate @map={{map}} />
  <div class="below">
    <map.LayerGroup @config={{this.parcels}} as |group|>
      <group.MultiSelect @column="zone" />
      <group.Timeline @column="built" />
    </map.LayerGroup>
    <PlaceSearch @map={{map}} @endpoint="/places" />
    <PrintDialog @map={{map}} @title="Parcels" @dpis={{this.dpis}} />
  </div>
</JaneMap>`,
};

const DRILL = {
  data: {
    spec: { version: 1, id: 'sample', title: 'Zones', layerGroups: [] },
    levels: [
      {
        id: 'zone',
        title: 'Zones',
        labelProperty: 'zone',
        source: { type: 'geojson', data: PARCELS },
      },
    ],
  },
  template: `<JaneMap @spec={{this.spec}} @url={{true}} as |map|>
  <div class="aside"><DrillDown @map={{map}} @levels={{this.levels}} /></div>
</JaneMap>`,
};

/** Imports the two entry points that also run without Ember, and frames the next page. */
const EMBED = {
  imports: `import { embed } from 'ember-jane-maps/embed';
import { validateSpec } from 'ember-jane-maps/validate';`,
  code: {
    start: `() => void validateSpec(${JSON.stringify({ version: 1, id: 'sample', layerGroups: [parcels()] })})
      .then(({ spec }) => embed('.their-map', spec, { renderer: '/frame', timeout: 60000 }))`,
  },
  template: '<div class="their-map"></div>{{(this.start)}}',
};

const FRAME = {
  code: { origins: '[globalThis.location?.origin]' },
  template: '<EmbeddedMap @allowedOrigins={{this.origins}} />',
};

/** As an app of the 2018 addon has it: curly names, and a controller's params. */
const THEIR_MAP = {
  data: {
    queryParams: ['parcels', 'zones', 'built'],
    parcels: true,
    config: parcels(),
    options: { style: { version: 8, sources: {}, layers: [] } },
  },
  template: `{{#mapbox-gl class="their-map" initOptions=this.options as |map|}}
  {{#map.layer-group config=this.config qps=this tagName="div" classNames="aside" as |group|}}
    <label><input type="checkbox" checked={{group.visible}} {{on "change" group.toggleVisibility}}> Parcels</label>
    {{#group.multi-select-control column="zone" query-param="zones" as |multiSelect|}}
      {{#each (get-unique-options-for "zone" this.config) as |zone|}}
        <label>{{multiSelect.checkbox value=zone}} {{zone}}</label>
      {{/each}}
    {{/group.multi-select-control}}
    {{group.timeline-control column="built" query-param="built"}}
  {{/map.layer-group}}
{{/mapbox-gl}}`,
};

export const STYLES = `.their-map {
  position: relative;
  height: 480px;
}

.aside {
  position: absolute;
  top: 0;
  right: 0;
  z-index: 1;
  width: 240px;
}

.below {
  position: absolute;
  top: 100%;
}
`;

export const RENTS = 'id,rent\n1,900\n2,1000\n3,4000\n';

/** Only a scenario gets them all: the check that CI runs has to be quick. */
export function pagesFor({ scenario, packages }) {
  if (!scenario) return { index: INDEX };
  return {
    index: INDEX,
    controls: CONTROLS,
    everything: EVERYTHING,
    drill: DRILL,
    embed: EMBED,
    frame: FRAME,
    ...('ember-mapbox-gl' in packages && { 'their-map': THEIR_MAP }),
  };
}
