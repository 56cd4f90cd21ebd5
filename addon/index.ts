export { default as CascadingCheckbox } from './components/cascading-checkbox';
export { default as DrillDown } from './components/drill-down';
export { default as GroupCheckbox } from './components/group-checkbox';
export { default as JaneLayers } from './components/jane-layers';
export { default as JaneMap } from './components/jane-map';
export { default as Legend } from './components/legend';
export { default as MultiSelect } from './components/multi-select';
export { default as Timeline } from './components/timeline';
export { default as Tooltip } from './components/tooltip';
export { defineLayer, defineLayerGroup, defineSource } from './config/define';
export { filterToCql } from './filters/to-cql';
export { filterToPredicate } from './filters/to-predicate';
export { filterToSql } from './filters/to-sql';
export { default as getUniqueOptionsFor } from './helpers/get-unique-options-for';
export { extractLayerStopsFor } from './legend/stops';
export { JaneError } from './support/errors';
export { readTable } from './tables/read-table';
export { queryParamsFor } from './url/query-params-for';

export type { YieldedGroup } from './components/layer-group';
export type { YieldedMap } from './components/map-scope';
export type { FeatureEvent, MapFeature } from './config/feature-event';
export type {
  Basemap,
  BasemapStyle,
  LayerConfig,
  LayerGroupConfig,
  SourceConfig,
} from './config/types';
export type {
  DrillLevel,
  DrillPolicy,
  DrillState,
  DrillTheme,
  Region,
} from './drill/types';
export type { EngineInput, GLEvent, GLMap } from './engine/types';
export type { FilterConfig, FilterValue } from './filters/types';
export type { default as JaneMapsService } from './services/jane-maps';
export type { Strings } from './ember/strings';
export type { MapEvents, MapHandle } from './session/types';
export type { CartoOptions, SourceProvider } from './sources/types';
export type { Camera, FilterState, GroupState, MapState } from './state/types';
export type { Row, TableOptions } from './tables/read-table';
