import type { Emitter } from '../../lib/support/emitter';
import type { JaneError } from '../../lib/support/errors';

/** What state tells the URL and the reconciler. Apps never see these. Groups and features add theirs. */
export interface StateEventMap {
  /** The id given to `removeGroup`. A group that is only taken out of a list may come back. */
  'group-discarded': string;
  /** One of the map's own pieces of state changed. */
  'map-changed': void;
  /** What the map offers changed, and so perhaps its params. */
  'map-redefined': void;
  order: void;
  sources: void;
  basemap: void;
  camera: void;
  /** A link gave a camera, even if it is the one that the map already has. */
  'camera-linked': void;
  reset: void;
  error: JaneError;
}

export type StateEvents = Emitter<StateEventMap>;
