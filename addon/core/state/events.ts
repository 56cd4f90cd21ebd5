import type { Emitter } from '../../lib/support/emitter';
import type { JaneError } from '../../lib/support/errors';
import type { GroupModel } from './group-model';
import type {
  FeatureAddress,
  Mark,
} from '../../features/pointer/pointer-model';

/** What state tells the URL and the reconciler. Apps never see these. */
export type StateEvents = Emitter<{
  'group-added': GroupModel;
  'group-changed': GroupModel;
  'group-removed': GroupModel;
  'group-retried': GroupModel;
  /** A person, not a link, showed or hid it. */
  'group-toggled': GroupModel;
  /** It began or ceased to load. */
  'group-status': GroupModel;
  join: { group: GroupModel; keys: Iterable<string> };
  pointer: { mark: Mark; previous: FeatureAddress | undefined };
  order: void;
  sources: void;
  basemap: void;
  camera: void;
  /** A link gave a camera, be it the one that the map has. */
  'camera-linked': void;
  reset: void;
  error: JaneError;
}>;
