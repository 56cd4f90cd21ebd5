import type { TOC } from '@ember/component/template-only';
import { hash } from '@ember/helper';
import type { WithBoundArgs } from '@glint/template';
import follow from '../ember/follow';
import { lazyComponent } from '../ember/lazy-component';
import type { MapHost } from '../ember/map-host';
import withParts from '../ember/with-parts';
import type { MapSession } from '../session/map-session';
import type { MapHandle } from '../session/types';
import type InspectorComponent from '../../features/pointer/components/inspector';
import LayerGroup from './layer-group';
import MapControl from './map-control';
import MapNotices from './map-notices';
import MapOn from './map-on';
import Marker from '../../features/markers/components/marker';
import Popup from '../../features/markers/components/popup';
import Tooltip from '../../features/pointer/components/tooltip';

/** A map with its components. */
export interface YieldedMap extends MapHandle {
  LayerGroup: WithBoundArgs<typeof LayerGroup, 'map'>;
  'layer-group': WithBoundArgs<typeof LayerGroup, 'map'>;
  On: WithBoundArgs<typeof MapOn, 'map'>;
  Control: WithBoundArgs<typeof MapControl, 'map'>;
  Marker: WithBoundArgs<typeof Marker, 'map'>;
  Popup: WithBoundArgs<typeof Popup, 'map'>;
}

interface MapScopeSignature {
  Args: { host: MapHost };
  Blocks: { default: [map: YieldedMap] };
}

const loadInspector = (): Promise<{ default: typeof InspectorComponent }> =>
  import('../../features/pointer/components/inspector');

function inspectorFor(
  session: MapSession,
): typeof InspectorComponent | undefined {
  return (
    session.pointer.inspected.value &&
    lazyComponent(session, loadInspector).value
  );
}

/** What `<JaneMap>` and `<JaneLayers>` share: following arguments, and the yield. */
const MapScope: TOC<MapScopeSignature> = <template>
  {{~#each @host.feeds as |feed|}}{{follow @host.component feed}}{{/each~}}
  <Tooltip @map={{@host.session}} />
  <MapNotices @session={{@host.session}} />
  {{~#let (inspectorFor @host.session) as |Inspector|~}}
    {{~#if Inspector}}<Inspector @session={{@host.session}} />{{/if~}}
  {{~/let~}}
  {{~#let (component LayerGroup map=@host.session) as |Group|~}}
    {{~yield
      (withParts
        @host.session
        (hash
          LayerGroup=Group
          layer-group=Group
          On=(component MapOn map=@host.session)
          Control=(component MapControl map=@host.session)
          Marker=(component Marker map=@host.session)
          Popup=(component Popup map=@host.session)
        )
      )
    ~}}
  {{~/let~}}
</template>;

export default MapScope;
