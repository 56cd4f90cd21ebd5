import type { BoundsLike, GLListener, GLMap } from '../engine/types';
import type { FilterValue } from '../../lib/filters/types';
import type { Camera, GroupState, MapState, ZoomStatus } from '../state/types';
import type { JaneError } from '../../lib/support/errors';

export type MapStatus = 'loading' | 'ready' | 'error';

/** The addon's own events. Any other name is the engine's. */
export interface MapEvents {
  visibility: { group: GroupState; visible: boolean };
  opacity: { group: GroupState; opacity: number };
  filter: { group: GroupState; column: string; value: FilterValue };
  loading: { group: GroupState; isLoading: boolean };
  /** A shown group went into or out of its zoom range. */
  'zoom-range': { group: GroupState; zoomStatus: ZoomStatus };
  basemap: { id: string | undefined };
  /** The camera came to rest somewhere new. */
  camera: Camera;
  /** Any failure: of the map, a group, a config or the URL. */
  error: JaneError;
}

export interface MapOn {
  <Name extends keyof MapEvents>(
    event: Name,
    listener: (event: MapEvents[Name]) => void,
  ): () => void;
  (event: string, listener: GLListener): () => void;
}

/** A map, as yielded, passed to `@onLoad` or found in the service. Its functions are bound. */
export interface MapHandle {
  readonly id: string | undefined;
  /** The GL map, once the engine has loaded. A retry makes a new one. */
  readonly instance: GLMap | undefined;
  readonly state: MapState;
  readonly status: MapStatus;
  /** Why `status` is `error`. */
  readonly error: JaneError | undefined;
  /** Starts a failed map afresh; on a working one, retries its failed groups. */
  readonly retry: () => void;
  /** Listens until the returned function is called, across retries. */
  readonly on: MapOn;
  /** The engine's `flyTo`. Waits for the map, and jumps under reduced motion. */
  readonly flyTo: (options: Partial<Camera> | Record<string, unknown>) => void;
  /** Fits the camera to a group's extent. A failure goes to `@onError`. */
  readonly zoomToGroup: (id: string) => Promise<void>;
  /** The absolute URL of the current view. The address bar may trail it by a moment. */
  readonly link: () => Promise<string>;
  /** The engine's `fitBounds`. Waits for the map, and jumps under reduced motion. */
  readonly fitBounds: (bounds: BoundsLike, options?: object) => void;
}
