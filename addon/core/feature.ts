import type { MapArgs, OwnMapArgs } from './session/map-args';
import type { MapSession } from './session/map-session';
import type { StateBuiltIns, StateFeature } from './state/map-model';
import type { StageLoader } from './plan/stage';
import type { SourceKind } from './source-kind';

/** What a feature adds to every map. */
export interface Feature extends StateFeature {
  name: string;
  /** Run after the stages of the kinds of source, in the order of `BuiltIns.features`. */
  stages?: readonly StageLoader[];
  /** Returns members to add to `map`. Runs once for each map, after `extendState`. */
  extendMap?(session: MapSession): object;
  /** Runs as the map first renders, and again when an argument that it read changes. */
  follow?(session: MapSession, args: MapArgs & OwnMapArgs): void;
  /** The map waits for this before it draws on a GL map. Throwing a `JaneError` fails the map. */
  prepare?(session: MapSession): Promise<unknown> | undefined;
}

/** All that the core is given. It knows no feature and no kind of source by name. */
export interface BuiltIns extends StateBuiltIns {
  sources: readonly SourceKind[];
  features: readonly Feature[];
}
