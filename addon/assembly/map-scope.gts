import type { TOC } from '@ember/component/template-only';
import { hash } from '@ember/helper';
import type { WithBoundArgs } from '@glint/template';
import MapControl from '../core/components/map-control';
import MapNotices from '../core/components/map-notices';
import MapOn from '../core/components/map-on';
import type { ScopeSignature } from '../core/components/scope';
import type { MapHandle } from '../core/session/types';
import Marker from '../features/markers/components/marker';
import Popup from '../features/markers/components/popup';
import PointerOverlays from '../features/pointer/components/overlays';
import LayerGroup from './layer-group';
import withParts from './with-parts';

/** A map with its components. */
export interface YieldedMap extends MapHandle {
  LayerGroup: WithBoundArgs<typeof LayerGroup, 'map'>;
  'layer-group': WithBoundArgs<typeof LayerGroup, 'map'>;
  On: WithBoundArgs<typeof MapOn, 'map'>;
  Control: WithBoundArgs<typeof MapControl, 'map'>;
  Marker: WithBoundArgs<typeof Marker, 'map'>;
  Popup: WithBoundArgs<typeof Popup, 'map'>;
}

/** The children that every `<JaneMap>` and `<JaneLayers>` has, and those that it yields. */
const MapScope: TOC<ScopeSignature<YieldedMap>> = <template>
  <PointerOverlays @session={{@map}} />
  <MapNotices @session={{@map}} />
  {{~#let (component LayerGroup map=@map) as |Group|~}}
    {{~yield
      (withParts
        @map
        (hash
          LayerGroup=Group
          layer-group=Group
          On=(component MapOn map=@map)
          Control=(component MapControl map=@map)
          Marker=(component Marker map=@map)
          Popup=(component Popup map=@map)
        )
      )
    ~}}
  {{~/let~}}
</template>;

export default MapScope;
