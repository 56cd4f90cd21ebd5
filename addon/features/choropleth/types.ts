import type { Choice } from '../../core/state/types';
import type {
  ColorBy,
  ColorByConfig,
  Join,
  JoinConfig,
  JoinRow,
} from '../../lib/joins/types';

/** A group's joined table. */
export interface JoinState {
  readonly rows: readonly JoinRow[];
  readonly row: (key: string | number) => JoinRow | undefined;
  /** Keys of rows that match no feature. Known for GeoJSON, not for tiles. */
  readonly unmatchedKeys: readonly string[];
  /** Keys that several rows had. The last of those counts. */
  readonly duplicateKeys: readonly string[];
  /** Replaces the table, and works out the classes again. */
  readonly setRows: (rows: readonly JoinRow[]) => void;
  /** Adds a row, or replaces the one with its key. The classes stay. */
  readonly setRow: (row: JoinRow) => void;
  readonly removeRow: (key: string | number) => void;
}

declare module '../../core/config/types' {
  interface GroupContent {
    join?: JoinConfig;
    /** Several can be switched between. */
    colorBy?: ColorByConfig | readonly ColorByConfig[];
  }
  interface GroupOptions {
    /** The id of the `colorBy` that it starts with. Defaults to the first. */
    coloring?: string;
  }
}

declare module '../../core/config/normal-form' {
  interface Group {
    join: Join | undefined;
    colorBy: ColorBy[];
    /** The id of the `colorBy` that the group starts with. A config calls it `coloring`. */
    defaultColorById: string | undefined;
  }
}

declare module '../../core/config/feature-event' {
  interface MapFeature {
    row: JoinRow | undefined;
  }
}

declare module '../../core/state/types' {
  interface GroupState {
    /** Set when the config has a `join`. */
    readonly join: JoinState | undefined;
    /** One for each `colorBy`. */
    readonly colorings: readonly Choice[];
    /** The id of the `colorBy` in use. */
    readonly coloring: string | undefined;
    readonly setColoring: (id: string) => void;
  }
}
