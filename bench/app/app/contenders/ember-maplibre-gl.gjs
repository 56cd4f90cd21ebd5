import MapLibreGl from 'ember-maplibre-gl/components/maplibre-gl';
import { mapOptions } from '../workload';
import { trackGroups } from './tracked-groups';

export default function emberMapLibreGl({ groups: configs, onMap }) {
  const { groups, ...actions } = trackGroups(configs);
  const options = mapOptions();

  const View = <template>
    <MapLibreGl
      class="map"
      @initOptions={{options}}
      @mapLoaded={{onMap}}
      as |map|
    >
      {{#each groups as |group|}}
        {{#if group.isVisible}}
          <map.source
            @sourceId={{group.id}}
            @options={{group.source}}
            as |source|
          >
            {{#each group.layers key="id" as |layer|}}
              <source.layer @options={{layer}} />
            {{/each}}
          </map.source>
        {{/if}}
      {{/each}}
    </MapLibreGl>
  </template>;

  return { View, ...actions };
}
