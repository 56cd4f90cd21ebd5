import type JaneLayers from './components/jane-layers';
import type JaneMap from './components/jane-map';
import type LayerGroup from './components/layer-group';

/** The global names, for Glint in apps with `.hbs` templates. */
export default interface JaneMapsRegistry {
  JaneMap: typeof JaneMap;
  'jane-map': typeof JaneMap;
  JaneLayers: typeof JaneLayers;
  'jane-layers': typeof JaneLayers;
  LayerGroup: typeof LayerGroup;
  'layer-group': typeof LayerGroup;
}
