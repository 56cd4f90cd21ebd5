import type { Pieces, StateFeature } from '../state/map-model';
import { basemap } from './basemap';
import { camera } from './camera';
import { filters } from './filters';
import { layers } from './layers';
import { opacity } from './opacity';
import { order } from './order';
import { visibility, visibleSet } from './visibility';

/** The core's pieces of state with those of the features. Of two that want one param, the first gets it. */
export function piecesOf(features: readonly StateFeature[]): Pieces {
  return {
    group: [
      visibility,
      opacity,
      layers,
      ...features.flatMap(({ groupPieces = [] }) => groupPieces),
      filters,
    ],
    map: [
      camera,
      basemap,
      order,
      visibleSet,
      ...features.flatMap(({ mapPieces = [] }) => mapPieces),
    ],
  };
}
