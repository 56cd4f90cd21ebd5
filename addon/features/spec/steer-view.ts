import { idOf } from '../../core/config/collection';
import type { SpecDocument, SpecView } from './spec-types';
import type { GLMap } from '../../core/engine/types';
import type { MapModel } from '../../core/state/map-model';
import type { Camera } from '../../core/state/types';
import { changedKeys, withoutUnset } from '../../lib/support/objects';

export interface ViewHost {
  state: MapModel;
  instance: GLMap | undefined;
  fitBounds(bounds: readonly number[], options: object): void;
}

export function cameraIn(view: SpecView | undefined): Partial<Camera> {
  const { center, zoom, bearing, pitch } = view ?? {};
  // An engine takes a field that is there but unset for NaN.
  return withoutUnset({
    center: (center ?? undefined) as Camera['center'],
    zoom: zoom ?? undefined,
    bearing: bearing ?? undefined,
    pitch: pitch ?? undefined,
  });
}

/** Follows each part of the view that differs. A camera field left out returns to its default. */
export function steerView(
  host: ViewHost,
  before: SpecView | undefined,
  after: SpecView | undefined,
): void {
  const { state } = host;
  const { cameraModel } = state;
  const [was, now] = [{ ...before }, { ...after }];
  let changed = changedKeys(was, now);
  for (const { spec } of state.builtIns.pieces.map) {
    spec?.impose?.(state, was, now);
    changed = changed.filter((key) => !spec?.keys?.includes(key));
  }
  // The keys that are left are the camera's.
  if (changed.length === 0) return;
  const { bounds } = now;
  if (bounds && changed.includes('bounds'))
    host.fitBounds(bounds, { animate: false });
  else cameraModel.move({ ...cameraModel.home, ...cameraIn(after) });
}

/** A patch that takes away the basemap in use need not name another: the default takes over. */
export function withoutLostBasemap(
  before: SpecDocument,
  after: SpecDocument,
): SpecDocument {
  const id = before.view?.basemap;
  if (!id || after?.view?.basemap !== id) return after;
  const isKept = [after.basemaps].flat().some((each) => idOf(each) === id);
  return isKept
    ? after
    : { ...after, view: withoutUnset({ ...after.view, basemap: undefined }) };
}
