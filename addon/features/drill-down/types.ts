import type { LegendWording, SourceDefinition } from '../../core/config/types';
import type { GroupState } from '../../core/state/types';
import type { ColorByConfig, JoinConfig } from '../../lib/joins/types';
import type { JaneError } from '../../lib/support/errors';

/** One tier of a hierarchy, such as its provinces. */
export interface DrillLevel {
  /** Names the level in arguments and in the URL. */
  id: string;
  /** A name for the level's regions together, such as "Provinces". */
  title?: string;
  /** A GeoJSON source of polygons, or the id of one in the map's `@sources`. */
  source: string | SourceDefinition | { type: string; data?: unknown };
  /** Defaults to the feature's own id, or else its `id` property. */
  idProperty?: string;
  /** Holds the id of a region in the level above. Defaults to `parent`. */
  parentProperty?: string;
  /** Defaults to `name`. A region without it goes by its id. */
  labelProperty?: string;
  /** Works as on a layer group. `featureKey` defaults to the region's id. */
  join?: JoinConfig;
  colorBy?: ColorByConfig | readonly ColorByConfig[];
  legend?: LegendWording;
  /** Defaults to the region's label. */
  tooltipTemplate?: string;
}

export interface Region {
  /** Always text, and unique within its level. */
  readonly id: string;
  /** The id of the region's level. */
  readonly level: string;
  readonly label: string;
  /** The parent's id, as this region's data spells it. */
  readonly parentId: string | undefined;
  readonly properties: Readonly<Record<string, unknown>>;
}

export type RegionId = string | number;

/** Looks regions up, and fetches a level when it is first asked for. */
export interface RegionCatalogue {
  readonly find: (id: RegionId, level: string) => Promise<Region | undefined>;
  /**
   * Resolves to a level's regions, sorted by label. With `within`, only those
   * inside that region of a higher level are listed.
   */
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
  /** The rules for whole levels, by level id. */
  levels?: Readonly<Record<string, RegionRule>>;
  /** The rules for single regions, by level id and then by region id. */
  regions?: Readonly<Record<string, Readonly<Record<string, RegionRule>>>>;
}

/** Colours default to the `--jane-*` custom properties. */
export interface DrillTheme extends RegionRule {
  outlineColor?: string;
  selectedColor?: string;
  focusColor?: string;
  labelColor?: string;
  labelHaloColor?: string;
  /** The opacity of the fills, from 0 to 1. */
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
  /** The level at which a click selects a region. Defaults to the last level. */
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
  /** Makes the selection controlled. It takes ids of the end level, or `null` for none. */
  selected?: readonly RegionId[] | RegionId | null;
  /** What an uncontrolled selection starts as. */
  defaultSelected?: readonly RegionId[] | RegionId;
  /** Called when a person or a link asks for this selection. */
  onSelectionChange?: (ids: string[]) => void;
}

export type Padding =
  number | Record<'top' | 'right' | 'bottom' | 'left', number>;

export interface DrillOptions extends RouteOptions, SelectionOptions {
  /** Names the drill-down's URL params. Defaults to `drill`, and is read once. */
  id?: string;
  policy?: DrillPolicy;
  theme?: DrillTheme;
  /** Writes the regions' names on the map. */
  labels?: boolean;
  /** Pixels to leave around a fit. Defaults to 32. */
  padding?: Padding;
  /** Called when the pointer or the keyboard reaches a region, or leaves it. */
  onHover?: (region: Region | undefined) => void;
  /** Called when an enabled region is clicked, or activated by keyboard. */
  onClick?: (region: Region) => void;
  /** Called when the open regions change. */
  onNavigate?: (path: readonly Region[]) => void;
}

/** What `<DrillDown>` yields. Every value is tracked; every function is bound. */
export interface DrillState {
  /** The open regions, outermost first. */
  readonly path: readonly Region[];
  /** The id of the level on show. */
  readonly level: string | undefined;
  /** The regions that are shown, sorted by label. */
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
