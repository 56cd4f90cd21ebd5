import type { LegendWording, SourceDefinition } from '../../core/config/types';
import type { ColorByConfig, JoinConfig } from '../../lib/joins/types';
import type { GroupState } from '../../core/state/types';
import type { JaneError } from '../../lib/support/errors';

/** One tier of a hierarchy, such as its provinces. */
export interface DrillLevel {
  /** Names the level in arguments and in the URL. */
  id: string;
  /** Names its regions together, such as "Provinces". */
  title?: string;
  /** A GeoJSON source of polygons, or the id of one in the map's `@sources`. */
  source: string | SourceDefinition | { type: string; data?: unknown };
  /** Defaults to the feature's own id, or else its `id` property. */
  idProperty?: string;
  /** Holds the id of a region in the level above. Defaults to `parent`. */
  parentProperty?: string;
  /** Defaults to `name`. A region without it goes by its id. */
  labelProperty?: string;
  /** As on a layer group. `featureKey` defaults to the region's id. */
  join?: JoinConfig;
  colorBy?: ColorByConfig | readonly ColorByConfig[];
  legend?: LegendWording;
  /** Defaults to the region's label. */
  tooltipTemplate?: string;
}

export interface Region {
  /** Always text, and unique within its level. */
  readonly id: string;
  /** The id of its level. */
  readonly level: string;
  readonly label: string;
  /** As its data spells it. */
  readonly parentId: string | undefined;
  readonly properties: Readonly<Record<string, unknown>>;
}

export type RegionId = string | number;

/** Looks regions up, and fetches a level when it is first asked for. */
export interface RegionCatalogue {
  readonly find: (id: RegionId, level: string) => Promise<Region | undefined>;
  /** A level's regions by label: all, or those inside a region of a higher level. */
  readonly list: (level: string, within?: Region) => Promise<readonly Region[]>;
}

export interface RegionRule {
  /** A disabled region is drawn, but cannot be opened or selected. */
  enabled?: boolean;
  color?: string;
  disabledColor?: string;
}

/** For each key, a region's rule beats its level's, which beats the theme. */
export interface DrillPolicy {
  /** By level id. */
  levels?: Readonly<Record<string, RegionRule>>;
  /** By level id, then region id. */
  regions?: Readonly<Record<string, Readonly<Record<string, RegionRule>>>>;
}

/** Colours default to the `--jane-*` custom properties. */
export interface DrillTheme extends RegionRule {
  outlineColor?: string;
  selectedColor?: string;
  focusColor?: string;
  labelColor?: string;
  labelHaloColor?: string;
  /** Of the fills, from 0 to 1. */
  opacity?: number;
}

export type SelectionMode = 'none' | 'single' | 'multi';

/** Which part of the hierarchy a person can visit. */
export interface RouteOptions {
  /** From the largest regions to the smallest. */
  levels: readonly DrillLevel[];
  /** Defaults to the first level. */
  startLevel?: string;
  /** Keeps to this one region of the start level. */
  startRegion?: RegionId;
  /** Where clicks select. Defaults to the last level. */
  endLevel?: string;
  /** Levels that a click passes over. */
  skipLevels?: readonly string[];
  /** Starts with the start level already divided into the next. */
  showDivisions?: boolean;
  /** A click at the end level shows that region alone. */
  isolate?: boolean;
}

export interface SelectionOptions {
  /** Defaults to `single`. */
  selectionMode?: SelectionMode;
  /** Controls the selection: ids of the end level. `null` is none. */
  selected?: readonly RegionId[] | RegionId | null;
  /** What an uncontrolled selection starts as. */
  defaultSelected?: readonly RegionId[] | RegionId;
  /** A person or a link asks for this selection. */
  onSelectionChange?: (ids: string[]) => void;
}

export type Padding =
  number | Record<'top' | 'right' | 'bottom' | 'left', number>;

export interface DrillOptions extends RouteOptions, SelectionOptions {
  /** Names its URL params. Defaults to `drill`. Read once. */
  id?: string;
  policy?: DrillPolicy;
  theme?: DrillTheme;
  /** Writes the regions' names on the map. */
  labels?: boolean;
  /** Pixels to leave around a fit. Defaults to 32. */
  padding?: Padding;
  /** The pointer or the keyboard came to a region, or left it. */
  onHover?: (region: Region | undefined) => void;
  /** An enabled region was clicked, or activated by keyboard. */
  onClick?: (region: Region) => void;
  /** The open regions changed. */
  onNavigate?: (path: readonly Region[]) => void;
}

/** What `<DrillDown>` yields. Every value is tracked; every function is bound. */
export interface DrillState {
  /** The open regions, outermost first. */
  readonly path: readonly Region[];
  /** The id of the level on show. */
  readonly level: string | undefined;
  /** The regions on show, by label. */
  readonly regions: readonly Region[];
  /** The ids of the selected regions. */
  readonly selected: readonly string[];
  readonly hovered: Region | undefined;
  /** The layer group of the level on show, with its `join` and `setColoring`. */
  readonly group: GroupState | undefined;
  readonly catalogue: RegionCatalogue;
  readonly isLoading: boolean;
  readonly error: JaneError | undefined;
  /** Opens a region, or shows one of the end level among its siblings. A failure goes to `@onError`. */
  readonly goTo: (id: RegionId, level: string) => Promise<void>;
  /** Goes up one level. */
  readonly up: () => void;
  readonly clearSelection: () => void;
  readonly retry: () => void;
}
