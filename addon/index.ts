export { default as JaneLayers } from './components/jane-layers';
export { default as JaneMap } from './components/jane-map';
export { defineLayer, defineLayerGroup, defineSource } from './config/define';
export { JaneError } from './support/errors';
export { queryParamsFor } from './url/query-params-for';

export type { YieldedGroup } from './components/layer-group';
export type { YieldedMap } from './components/map-scope';
export type {
  Basemap,
  BasemapStyle,
  LayerConfig,
  LayerGroupConfig,
  SourceConfig,
} from './config/types';
export type { EngineInput, GLEvent, GLMap } from './engine/types';
export type { default as JaneMapsService } from './services/jane-maps';
export type { Strings } from './session/strings';
export type { MapHandle } from './session/types';
export type { CartoOptions } from './sources/types';
export type { Camera, GroupState, MapState } from './state/types';
