import MapboxGl from 'ember-mapbox-gl/components/mapbox-gl';
import { mapOptions } from '../workload';
import { trackGroups } from './tracked-groups';

export default function emberMapboxGl({ groups: configs, onMap }) {
  const { groups, ...actions } = trackGroups(configs);
  const options = mapOptions();

  const View = <template>
    <MapboxGl
      class="map"
      @initOptions={{options}}
      @mapLoaded={{onMap}}
      as |map|
    >
      {{#each groups as |group|}}
        {{#if group.isVisible}}
          {{! No id: of the sources hidden together it removes only one, so an id could not be used again. }}
          <map.source @options={{group.source}} as |source|>
            {{#each group.layers key="id" as |layer|}}
              <source.layer @layer={{layer}} />
            {{/each}}
          </map.source>
        {{/if}}
      {{/each}}
    </MapboxGl>
  </template>;

  return { View, ...actions };
}
