import type { Emitter } from '../../lib/support/emitter';
import type { JaneError } from '../../lib/support/errors';
import type { GroupModel } from './group-model';

/** What state tells the URL and the reconciler. Apps never see these. */
export interface StateEventMap {
  'group-added': GroupModel;
  'group-changed': GroupModel;
  /** Its config or its list of filters changed, and so perhaps its params. */
  'group-redefined': GroupModel;
  'group-removed': GroupModel;
  /** The id given to `removeGroup`. A group that is only taken out of a list may come back. */
  'group-discarded': string;
  'group-retried': GroupModel;
  /** A person, not a link, showed or hid it. */
  'group-toggled': GroupModel;
  /** It began or ceased to load. */
  'group-status': GroupModel;
  join: { group: GroupModel; keys: Iterable<string> };
  /** One of the map's own pieces of state changed. */
  'map-changed': void;
  /** What the map offers changed, and so perhaps its params. */
  'map-redefined': void;
  order: void;
  sources: void;
  basemap: void;
  camera: void;
  /** A link gave a camera, be it the one that the map has. */
  'camera-linked': void;
  reset: void;
  error: JaneError;
}

export type StateEvents = Emitter<StateEventMap>;
