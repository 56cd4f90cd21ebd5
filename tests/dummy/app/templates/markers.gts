import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import DemoMap from 'dummy/components/demo-map';
import { Clusters, defineLayerGroup, MultiSelect } from 'ember-jane-maps';

const zipCodes = defineLayerGroup({
  id: 'zips',
  type: 'geojson',
  data: dataUrl('zip-codes.json'),
  attribution: attribution(CREDITS.geonames),
  layers: [{ id: 'zips', type: 'circle', paint: { 'circle-radius': 4 } }],
  filters: [{ type: 'multi-select', column: 'region', title: 'ZIP codes' }],
  colorBy: { column: 'region', title: 'Region', method: 'categories' },
  tooltipTemplate: '{{zip}}',
});

export default class MarkersPage extends Component {
  @tracked private place: number[] = [-72, 32];

  private get coordinates(): string {
    return this.place.map((degrees) => degrees.toFixed(2)).join(', ');
  }

  private readonly move = ({ lngLat }: { lngLat: number[] }): void => {
    this.place = lngLat;
  };

  <template>
    <DemoMap @layerGroups={{array zipCodes}} as |map|>
      <Clusters @map={{map}} @group="zips" @maxZoom={{10}} />

      <map.Marker
        @lngLat={{this.place}}
        @label="A pin to drag"
        @color="#d6336c"
        @draggable={{true}}
        @onDrag={{this.move}}
        @onDragEnd={{this.move}}
        as |pin|
      >
        <pin.Popup>This pin is at
          <strong>{{this.coordinates}}</strong></pin.Popup>
      </map.Marker>
      <map.Popup @lngLat={{hash lng=-72 lat=30}} @anchor="top">Drag the pin, or
        click it.</map.Popup>

      <map.Control @position="top-left" class="jane-card demo-card">
        <MultiSelect @map={{map}} @group="zips" @column="region" />
      </map.Control>
    </DemoMap>
  </template>
}
