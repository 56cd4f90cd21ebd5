import type { GeoJSONStoreFeatures } from 'terra-draw';
import { NO_SKETCH, type Sketch } from './drawing-model';
import { readOutline } from './read-outline';
import type { Kind } from './shape';

const HANDLE_FLAGS = ['selectionPoint', 'midPoint', 'closingPoint'];
/** A circle can be sized anywhere on its rim, but four of its 96 handles are enough to show. */
const RIM_GAP = 24;

/** Picks out of Terra Draw's features the one that is being drawn or edited, with its handles. */
export function sketchOf(features: GeoJSONStoreFeatures[]): Sketch {
  const active = features.find(
    ({ properties }) =>
      properties['currentlyDrawing'] || properties['selected'],
  );
  if (!active) return NO_SKETCH;

  const kind = active.properties['mode'] as Kind;
  const handles = features
    .filter(({ properties }) => HANDLE_FLAGS.some((flag) => properties[flag]))
    .filter(
      ({ properties }) =>
        kind !== 'circle' || Number(properties['index']) % RIM_GAP === 0,
    )
    .map(({ geometry, properties }) => ({
      geometry,
      isMidpoint: Boolean(properties['midPoint']),
    }));
  // The sketch is cloned, because Terra Draw changes coordinates in place, and
  // the reconciler would not notice that.
  return structuredClone({
    outline: active.geometry,
    shape: readOutline(kind, active.geometry),
    handles,
  });
}
