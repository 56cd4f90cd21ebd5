import type { StageLoader } from './plan/stage';

/** A kind of source that every map knows. */
export interface SourceKind {
  stages?: readonly StageLoader[];
}
