import type { ActiveFilter, ValueCount } from '../../lib/filters/types';

/** What sets up the kinds of source, as arguments of a map and in the app's config. Each kind merges its own in. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface SourceOptions {}

/** A source as its config gives it, without `id` and `meta`. */
export interface ProvidedSource {
  type: string;
  [key: string]: unknown;
}

export interface ServerFilter extends ActiveFilter {
  /** The source-layers that it narrows. */
  sourceLayers: string[];
}

export interface ValuesRequest {
  source: ProvidedSource;
  sourceLayer: string | undefined;
  column: string;
  /** A `list` needs every value. A `range` needs the extremes, and may have the rest in buckets. */
  purpose: 'list' | 'range';
  signal: AbortSignal;
}

export interface SourceRequest {
  source: ProvidedSource;
  /** To be combined with AND. */
  filters: readonly ServerFilter[];
  /** True when the last answer expired. */
  refresh: boolean;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

/** Turns a source that lives on a server into one that the engine can draw. */
export interface SourceProvider {
  resolve(request: SourceRequest): ProvidedSource | Promise<ProvidedSource>;
  /** A column's values, for controls. Without this they are read from the tiles in view. */
  values?(request: ValuesRequest): Promise<ValueCount[]>;
  /** `[west, south, east, north]` of a source-layer, for zooming to it. */
  extent?(
    request: Pick<ValuesRequest, 'source' | 'sourceLayer' | 'signal'>,
  ): Promise<number[] | undefined>;
  /** Whether a tile failing with this HTTP status calls for a new `resolve`. */
  isExpired?(status: number): boolean;
}
