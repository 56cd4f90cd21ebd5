import type { StageLoader } from './plan/stage';
import type { SourceKind } from './source-kind';

/** What a feature adds to every map. */
export interface Feature {
  name: string;
  /** Run after the stages of the kinds of source, in the order of `BuiltIns.features`. */
  stages?: readonly StageLoader[];
}

/** All that the core is given. It knows no feature and no kind of source by name. */
export interface BuiltIns {
  sources: readonly SourceKind[];
  features: readonly Feature[];
}
