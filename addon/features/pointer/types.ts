// What the pointer adds to the core's types.
import type { MapFeature } from '../../core/config/feature-event';
import type { Pointer } from './pointer';
import type { FeatureAddress, Mark, PointerModel } from './pointer-model';

interface PointerState {
  /** The feature under the pointer. */
  readonly hovered: MapFeature | undefined;
  /** The feature last clicked. One from a link appears once it has loaded. */
  readonly selected: MapFeature | undefined;
  readonly clearSelection: () => void;
}

declare module '../../core/state/types' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It only merges.
  interface MapState extends PointerState {}
}

declare module '../../core/state/map-model' {
  interface MapModel extends PointerState {
    readonly pointer: PointerModel;
  }
}

declare module '../../core/state/events' {
  interface StateEventMap {
    pointer: { mark: Mark; previous: FeatureAddress | undefined };
  }
}

declare module '../../core/session/types' {
  interface MapEvents {
    /** The feature is `undefined` when the pointer has left the last. */
    hover: { feature: MapFeature | undefined };
    /** The feature is `undefined` when the selection was cleared. */
    select: { feature: MapFeature | undefined };
  }
}

declare module '../../core/session/map-session' {
  interface MapSession {
    readonly pointer: Pointer;
  }
}

declare module '../../core/session/map-args' {
  interface MapArgs {
    /** Lists the layers under each click. */
    debug?: boolean;
  }
}
