import type { MapArgs, OwnMapArgs } from './session/map-args';
import type { MapSession } from './session/map-session';
import type { MapModel } from './state/map-model';
import type { StageLoader } from './plan/stage';
import type { SourceKind } from './source-kind';

/** What a feature adds to every map. */
export interface Feature {
  name: string;
  /** Run after the stages of the kinds of source, in the order of `BuiltIns.features`. */
  stages?: readonly StageLoader[];
  /** Returns members to add to `map.state`. Runs once for each map. */
  extendState?(model: MapModel): object;
  /** Returns members to add to `map`. Runs once for each map, after `extendState`. */
  extendMap?(session: MapSession): object;
  /** Runs as the map first renders, and again when an argument that it read changes. */
  follow?(session: MapSession, args: MapArgs & OwnMapArgs): void;
  /** The map waits for this before it draws on a GL map. Throwing a `JaneError` fails the map. */
  prepare?(session: MapSession): Promise<unknown> | undefined;
}

/** All that the core is given. It knows no feature and no kind of source by name. */
export interface BuiltIns {
  sources: readonly SourceKind[];
  features: readonly Feature[];
}
