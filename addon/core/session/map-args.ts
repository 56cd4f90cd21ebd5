import type {
  Basemap,
  BasemapStyle,
  LayerGroupsInput,
  SourcesInput,
} from '../config/types';
import type { SourceOptions, SourceProvider } from '../data/types';
import type { EngineInput } from '../engine/types';
import type { ViewPart } from '../url/types';
import type { JaneError } from '../../lib/support/errors';
import type { Strings } from './strings';
import type { MapHandle } from './types';

/** The arguments of both `<JaneMap>` and `<JaneLayers>`. */
export interface MapArgs extends SourceOptions {
  /** Names the map in the `jane-maps` service. Read once. */
  id?: string;
  /** A list, or an object keyed by id. Later groups draw on top. */
  layerGroups?: LayerGroupsInput;
  /** Sources that any group may use: a list, or an object keyed by id. */
  sources?: SourcesInput;
  /** Whether groups with no `visible` of their own start shown. Defaults to true. */
  defaultVisible?: boolean;
  /** Defaults to the engine that the app has installed. */
  engine?: EngineInput;
  /** Your own servers, by the source `type` or `filterWith` that each handles. */
  providers?: Record<string, SourceProvider>;
  /** `true` keeps the view in the URL. Text does too, and prefixes every name. */
  url?: boolean | string;
  /** The parts of the view that `@url` and `@qps` leave out, such as `selection` or `group:parks`. */
  urlOmit?: ViewPart | readonly ViewPart[];
  /** A controller whose query params keep the view. */
  qps?: object;
  /** Also keeps the view in localStorage, under this key or, for `true`, the `@id`. */
  persist?: boolean | string;
  /** Replaces the addon's words. */
  strings?: Partial<Strings>;
  /** Called when a GL map has its style and groups. */
  onLoad?: (map: MapHandle) => void;
  /** Called for every failure. Without a listener they go to the console. */
  onError?: (error: JaneError) => void;
}

/** The arguments of `<JaneMap>` alone, which makes its own GL map. */
export interface OwnMapArgs {
  /** A GL style, its URL, or the id of one of `@basemaps`. Blank by default. */
  basemap?: BasemapStyle;
  /** Basemaps to switch between. The first is the default, unless `@basemap` names one. */
  basemaps?: readonly Basemap[];
  /** The engine's own map options. Read when the GL map is made. */
  options?: Record<string, unknown>;
  /** Milliseconds to wait for the engine, and for a basemap. Defaults to 30,000. */
  loadTimeout?: number;
}
