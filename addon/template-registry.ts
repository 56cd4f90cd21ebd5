import type CascadingCheckbox from './components/cascading-checkbox';
import type DrillDown from './components/drill-down';
import type GroupCheckbox from './components/group-checkbox';
import type JaneLayers from './components/jane-layers';
import type JaneMap from './components/jane-map';
import type LayerCheckbox from './components/layer-checkbox';
import type LayerGroup from './components/layer-group';
import type MultiSelect from './components/multi-select';
import type Timeline from './components/timeline';
import type Tooltip from './components/tooltip';
import type extractLayerStopsFor from './helpers/extract-layer-stops-for';
import type GetUniqueOptionsFor from './helpers/get-unique-options-for';

/** The global names, for Glint in apps with `.hbs` templates. */
export default interface JaneMapsRegistry {
  JaneMap: typeof JaneMap;
  'jane-map': typeof JaneMap;
  JaneLayers: typeof JaneLayers;
  'jane-layers': typeof JaneLayers;
  LayerGroup: typeof LayerGroup;
  'layer-group': typeof LayerGroup;
  LayerControlTimeline: typeof Timeline;
  'layer-control-timeline': typeof Timeline;
  LayerMultiSelectControl: typeof MultiSelect;
  'layer-multi-select-control': typeof MultiSelect;
  LayerCheckbox: typeof LayerCheckbox;
  'layer-checkbox': typeof LayerCheckbox;
  DrillDown: typeof DrillDown;
  'drill-down': typeof DrillDown;
  GroupCheckbox: typeof GroupCheckbox;
  'group-checkbox': typeof GroupCheckbox;
  CascadingCheckbox: typeof CascadingCheckbox;
  'cascading-checkbox': typeof CascadingCheckbox;
  MapTooltip: typeof Tooltip;
  'map-tooltip': typeof Tooltip;
  'extract-layer-stops-for': typeof extractLayerStopsFor;
  'get-unique-options-for': typeof GetUniqueOptionsFor;
}
