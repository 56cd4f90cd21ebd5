// Built only into apps that have ember-mapbox-gl, in place of its `mapbox-gl`.
import { hash } from '@ember/helper';
import MapboxGl from 'ember-mapbox-gl/components/mapbox-gl';
import Call from 'ember-mapbox-gl/components/mapbox-gl-call';
import Control from 'ember-mapbox-gl/components/mapbox-gl-control';
import Image from 'ember-mapbox-gl/components/mapbox-gl-image';
import Layer from 'ember-mapbox-gl/components/mapbox-gl-layer';
import Marker from 'ember-mapbox-gl/components/mapbox-gl-marker';
import On from 'ember-mapbox-gl/components/mapbox-gl-on';
import Popup from 'ember-mapbox-gl/components/mapbox-gl-popup';
import Source from 'ember-mapbox-gl/components/mapbox-gl-source';
import type { LayerGroupsInput, SourcesInput } from '../core/config/types';
import JaneLayers from '../assembly/jane-layers';
import type { CartoOptions } from '../sources/carto/index';
import type { JaneError } from '../lib/support/errors';

/** ember-mapbox-gl's map, with `layer-group` added to what it yields. */
export default class MapboxGlWithLayerGroups extends MapboxGl {
  declare layerGroups?: LayerGroupsInput;
  declare sources?: SourcesInput;
  declare defaultVisible?: boolean;
  declare carto?: CartoOptions;
  declare onError?: (error: JaneError) => void;

  <template>
    {{#let this._loader.map this._loader.MapboxGl as |gl engine|}}
      {{#if this._loader.isLoaded}}
        <JaneLayers
          @instance={{gl}}
          @layerGroups={{this.layerGroups}}
          @sources={{this.sources}}
          @defaultVisible={{this.defaultVisible}}
          @carto={{this.carto}}
          @onError={{this.onError}}
          as |jane|
        >
          {{yield
            (hash
              layer-group=jane.LayerGroup
              LayerGroup=jane.LayerGroup
              instance=gl
              call=(component Call obj=gl)
              on=(component On eventSource=gl)
              source=(component Source map=gl)
              layer=(component Layer map=gl)
              image=(component Image map=gl)
              control=(component Control map=gl)
              marker=(component Marker map=gl MapboxGl=engine)
              popup=(component Popup map=gl MapboxGl=engine)
            )
          }}
        </JaneLayers>
      {{else if this._loader.error}}
        {{#if (has-block "inverse")}}
          {{yield this._loader.error to="inverse"}}
        {{else}}
          {{! template-lint-disable no-log }}
          {{log this._loader.error}}
        {{/if}}
      {{/if}}
    {{/let}}
  </template>
}
