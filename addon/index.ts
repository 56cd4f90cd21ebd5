export { default as CascadingCheckbox } from './components/cascading-checkbox';
export { default as ContextMenu } from './components/context-menu/index';
export { default as Draw } from './components/draw/index';
export { default as DrillDown } from './components/drill-down/index';
export { default as EmbeddedMap } from './components/embedded-map';
export { default as LayerPanelFiles } from './components/files/index';
export { default as MultiSelect } from './components/filters/multi-select';
export { default as Timeline } from './components/filters/timeline';
export { default as GroupCheckbox } from './components/group-checkbox';
export { default as JaneLayers } from './components/jane-layers';
export { default as JaneMap } from './components/jane-map';
export { default as LayerPanelActions } from './components/layer-panel/actions';
export { default as LayerPanelBasemaps } from './components/layer-panel/basemaps';
export { default as LayerPanelGroup } from './components/layer-panel/group';
export { default as LayerPanel } from './components/layer-panel/index';
export { default as LayerPanelList } from './components/layer-panel/list';
export { default as LayerPanelOrder } from './components/layer-panel/order';
export { default as Legend } from './components/legend/index';
export { default as Clusters } from './components/markers/clusters';
export { default as Overlay } from './components/overlay';
export { default as Geolocate } from './components/places/geolocate';
export { default as PlaceSearch } from './components/places/place-search';
export { default as Route } from './components/places/route';
export { default as PrintDialog } from './components/print-dialog/index';
export { default as Circle } from './components/shapes/circle';
export { default as Ellipse } from './components/shapes/ellipse';
export { default as ImageOverlay } from './components/shapes/image-overlay';
export { default as Polygon } from './components/shapes/polygon';
export { default as Polyline } from './components/shapes/polyline';
export { default as Rectangle } from './components/shapes/rectangle';
export { default as Tooltip } from './components/tooltip';
export { defineLayer, defineLayerGroup, defineSource } from './config/define';
export { deckLayer } from './ember/deck-layer';
export { readFeatures } from './files/read-features';
export { filterToCql } from './filters/to-cql';
export { filterToPredicate } from './filters/to-predicate';
export { filterToSql } from './filters/to-sql';
export { default as getUniqueOptionsFor } from './helpers/get-unique-options-for';
export { default as mapQuery } from './helpers/map-query';
export { extractLayerStopsFor } from './legend/stops';
export { exportGroup } from './local-files/export-group';
export { createGeocoder } from './places/geocoder';
export { dotMapGroup, heatMapGroup } from './shapes/point-groups';
export { JaneError } from './support/errors';
export { readTable } from './tables/read-table';
export { queryParamsFor } from './url/query-params-for';
export { validateSpec } from './validate/index';

export type { JaneMapSignature } from './components/jane-map';
export type { YieldedGroup } from './components/layer-group';
export type { YieldedMap } from './components/map-scope';
export type { Cluster } from './components/markers/clusters';
export type { CustomLayer } from './config/custom-layer';
export type { FeatureEvent, MapFeature } from './config/feature-event';
export type { MapSpec, MapSpecInput, SpecError } from './config/spec-types';
export type {
  Basemap,
  BasemapStyle,
  LayerConfig,
  LayerGroupConfig,
  LayerGroupInput,
  LayerGroupsInput,
  Placement,
  SourceConfig,
} from './config/types';
export type { DrawnFeatures } from './draw/geojson';
export type {
  DrillLevel,
  DrillPolicy,
  DrillState,
  DrillTheme,
  Region,
} from './drill/types';
export type { Strings } from './ember/strings';
export type {
  EngineInput,
  GLEvent,
  GLMap,
  LngLatLike,
  RenderedFeature,
} from './engine/types';
export type { FileFeatures, FileOptions } from './files/types';
export type { ActiveFilter, FilterConfig, FilterValue } from './filters/types';
export type { ColorByConfig, JoinConfig } from './joins/types';
export type { MarkerEvent } from './markers/types';
export type {
  MenuEvent,
  MenuFeature,
  MenuHandle,
  MenuItem,
  MenuItemInput,
  MenuOptions,
} from './menu/types';
export type { Patch } from './patch/types';
export type { Geocoder, Place } from './places/geocoder';
export type { PrintBuilder } from './print/builder';
export type { PaperFormat, PrintBanner, PrintOmission } from './print/types';
export type { default as JaneMapsService } from './services/jane-maps';
export type { default as MapContextMenuService } from './services/map-context-menu';
export type { default as MapPrintService } from './services/map-print';
export type { MapEvents, MapHandle } from './session/types';
export type { CartoOptions, SourceProvider } from './sources/types';
export type { Camera, FilterState, GroupState, MapState } from './state/types';
export type { JaneErrorKind } from './support/errors';
export type { Row, TableOptions } from './tables/read-table';
export type { SpecValidation, ValidateOptions } from './validate/index';
export type { ViewPart } from './url/types';
