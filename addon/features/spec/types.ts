// What specs add to the core's types.
import type { Patch } from '../../lib/patch/types';
import type { GivenSpec } from './given-spec';
import type { SpecEditor } from './spec-editor';
import type { MapSpec, MapSpecInput } from './spec-types';

interface SpecHandle {
  /** The map as a live spec. Reads are tracked; the writes of one tick make one batch of patches. */
  get spec(): MapSpec;
  set spec(spec: MapSpec | MapSpecInput);
  /** A copy of the map as it is now, a person's changes included. */
  readonly toSpec: () => MapSpec;
  /** Applies all of the patches, or throws and applies none. Returns those that undo them. */
  readonly applyPatch: (patches: readonly Patch[]) => Patch[];
}

declare module '../../core/session/types' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It only merges.
  interface MapHandle extends SpecHandle {}
}

declare module '../../core/session/map-session' {
  interface MapSession extends SpecHandle {
    /** Made on first use, so that a map which is never read as a spec keeps none. */
    readonly specEditor: SpecEditor;
    /** Set while the map has a `@spec`. */
    givenSpec: GivenSpec | undefined;
  }
}

declare module '../../core/session/map-args' {
  interface OwnMapArgs {
    /** The whole map as data, in place of `@layerGroups`. A new one updates it by difference. */
    spec?: MapSpecInput | null;
  }
}
