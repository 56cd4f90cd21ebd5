import type { GeoJSONStoreFeatures, TerraDraw } from 'terra-draw';
import type { Terra } from './terra-adapter';

type Modes = ConstructorParameters<typeof TerraDraw>[0]['modes'];

/**
 * A click within this many pixels of a corner hits it. Terra Draw's default of
 * 40 would finish a line at a corner that is merely near.
 */
const pointerDistance = 16;

/** One mode for each tool, under the tool's name. */
export function createModes(
  terra: Terra,
  onCrossing: (isCrossing: boolean) => void,
): Modes {
  const uncrossed = (feature: GeoJSONStoreFeatures): { valid: boolean } => {
    const result = terra.ValidateNotSelfIntersecting(feature);
    onCrossing(!result.valid);
    return result;
  };
  const path = {
    draggable: true,
    coordinates: {
      draggable: true,
      deletable: true,
      midpoints: { draggable: true },
    },
  };
  const drawInteraction = 'click-move-or-drag';

  return [
    new terra.TerraDrawPointMode(),
    new terra.TerraDrawLineStringMode({ modeName: 'line', pointerDistance }),
    new terra.TerraDrawPolygonMode({
      pointerDistance,
      // A crossed outline has no meaningful area. It is checked only when it is
      // finished, as it may cross on the way to the next corner.
      validation: (feature, { updateType }) =>
        String(updateType) === 'finish' ? uncrossed(feature) : { valid: true },
    }),
    new terra.TerraDrawRectangleMode({ drawInteraction }),
    new terra.TerraDrawCircleMode({ drawInteraction, projection: 'globe' }),
    new terra.TerraDrawSelectMode({
      modeName: 'edit',
      pointerDistance,
      // Deleting goes through the model, where it can be undone.
      keyEvents: {
        deselect: 'Escape',
        delete: null,
        rotate: null,
        scale: null,
      },
      flags: {
        point: { feature: { draggable: true } },
        line: { feature: { ...path, selfIntersectable: true } },
        polygon: {
          feature: { ...path, selfIntersectable: true, validation: uncrossed },
        },
        rectangle: {
          feature: { draggable: true, coordinates: { resizable: 'opposite' } },
        },
        circle: {
          feature: {
            draggable: true,
            coordinates: { resizable: 'center-fixed' },
          },
        },
      },
    }),
  ];
}
