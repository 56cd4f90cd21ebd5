import type { Emitter } from '../support/emitter';
import type { JaneError } from '../support/errors';
import type { GroupModel } from './group-model';

/** What state tells the URL and the reconciler. Apps never see these. */
export type StateEvents = Emitter<{
  'group-added': GroupModel;
  'group-changed': GroupModel;
  'group-removed': GroupModel;
  'group-retried': GroupModel;
  order: void;
  sources: void;
  basemap: void;
  camera: void;
  reset: void;
  error: JaneError;
}>;
