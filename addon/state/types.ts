import type { Basemap } from '../config/types';
import type { FilterInput, FilterType, FilterValue } from '../filters/types';
import type { JaneError } from '../support/errors';

export interface Camera {
  /** Longitude, then latitude. */
  center: [number, number];
  zoom: number;
  bearing: number;
  pitch: number;
}

/** One option of a pick-one group. */
export interface Choice {
  id: string;
  title: string;
}

/** One filter of a group. */
export interface FilterState {
  readonly type: FilterType;
  readonly column: string;
  readonly title: string;
  readonly value: FilterValue;
  readonly set: (value: FilterInput) => void;
}

/** One layer group on one map. Every value is tracked; every function is bound. */
export interface GroupState {
  readonly id: string;
  readonly title: string;
  /** The config's `titleTooltip` or `legend.tooltip`. */
  readonly description: string | undefined;
  readonly meta: Record<string, unknown> | undefined;

  readonly visible: boolean;
  readonly setVisible: (visible: boolean) => void;
  readonly toggleVisibility: () => void;

  /** From 0 to 1. Scales the opacity that each layer's paint has. */
  readonly opacity: number;
  readonly setOpacity: (opacity: number) => void;

  /** The options of a pick-one group; empty for any other. */
  readonly choices: readonly Choice[];
  /** The id of the layer that a pick-one group shows. */
  readonly choice: string | undefined;
  /** Picks a layer, and shows the group. */
  readonly choose: (layerId: string) => void;

  /** Overrides one paint property. `undefined` restores the config's value. */
  readonly setPaint: (
    layerId: string,
    property: string,
    value: unknown,
  ) => void;

  readonly filters: readonly FilterState[];
  /** Keeps a list of values, or `{ from, to }`. `null` clears the column's filters. */
  readonly setFilter: (column: string, value: FilterInput) => void;

  /** True while `load`, an icon or a server handshake is awaited. Tiles do not count. */
  readonly isPending: boolean;
  /** The first of `errors`. */
  readonly error: JaneError | undefined;
  readonly errors: readonly JaneError[];
  /** Asks again for whatever failed. */
  readonly retry: () => void;

  /** Returns to what the config says. */
  readonly reset: () => void;
}

/** Everything that a person can change on one map. Works without WebGL. */
export interface MapState {
  /** In draw order, bottom first. */
  readonly groups: readonly GroupState[];
  /** Throws if the map has no such group. */
  readonly group: (id: string) => GroupState;
  readonly findGroup: (id: string) => GroupState | undefined;

  readonly basemaps: readonly Basemap[];
  /** The id of the basemap in use, when the map has `@basemaps`. */
  readonly basemap: string | undefined;
  readonly setBasemap: (id: string) => void;

  /** Where the camera last came to rest. */
  readonly camera: Camera;
  /** Jumps there. */
  readonly setCamera: (camera: Partial<Camera>) => void;

  /** Returns groups, basemap and camera to their defaults. */
  readonly reset: () => void;
}
