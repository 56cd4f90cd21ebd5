import type { SpecBasemap, SpecView } from './spec-types';
import { UNLISTED_BASEMAP } from '../../core/pieces/basemap';
import type { MapModel } from '../../core/state/map-model';
import type { Piece } from '../../core/state/piece';
import { withoutUnset, type Dictionary } from '../../lib/support/objects';

export function describeBasemaps({
  basemapModel: { list, unlistedStyle: style },
}: MapModel): SpecBasemap[] | undefined {
  const all = style ? [{ id: UNLISTED_BASEMAP, style }, ...list] : list;
  return all.length > 0 ? (all as SpecBasemap[]) : undefined;
}

export function describeView(model: MapModel): SpecView {
  return withoutUnset(describeState(model.builtIns.pieces.map, model));
}

/** The keys that these pieces of state have in a spec. */
export function describeState<Owner>(
  pieces: readonly Piece<Owner>[],
  owner: Owner,
): Dictionary {
  return pieces.reduce(
    (state, { spec }) => ({ ...state, ...spec?.describe(owner) }),
    {},
  );
}
