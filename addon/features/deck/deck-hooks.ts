import type {
  CustomFeature,
  CustomLayerHooks,
  CustomLayerHost,
} from '../../core/config/custom-layer';
import { isMapLibre } from '../../core/engine/is-maplibre';
import type { GLMap } from '../../core/engine/types';
import { isDictionary } from '../../lib/support/objects';
import { Stage, type Act } from './stage';
import type { DeckLayerLike, DeckLayers, LoadOverlay, Picked } from './types';

export interface DeckContent {
  /** deck.gl layers, or a function that makes them when the group is shown. It may `import()` deck.gl. */
  layers: DeckLayers | (() => DeckLayers | Promise<DeckLayers>);
  highlightable?: boolean;
}

/**
 * Builds a custom layer that draws nothing itself, and passes its opacity and
 * picking on to deck.gl.
 */
export function deckHooks(
  { layers, highlightable = false }: DeckContent,
  host: CustomLayerHost,
  loadOverlay: LoadOverlay,
): CustomLayerHooks {
  const gl = host.map as GLMap;
  const stage = host.shared(Stage, () => new Stage(gl));
  const fail = (cause: unknown): void =>
    host.waitFor(Promise.reject(cause as Error));
  const act: Act = {
    id: host.id,
    layers: [],
    opacity: 0,
    highlights: highlightable,
    fail,
  };
  let isOnMap = false;

  async function enter(): Promise<void> {
    const made = typeof layers === 'function' ? layers() : layers;
    const [Overlay, given] = await Promise.all([
      loadOverlay(isMapLibre(gl)),
      made,
    ]);
    act.layers = checked(given);
    if (isOnMap) await stage.add(act, Overlay);
  }

  return {
    render: () => undefined,
    onAdd() {
      isOnMap = true;
      host.waitFor(enter());
    },
    onRemove() {
      isOnMap = false;
      stage.remove(act);
    },
    setOpacity(opacity) {
      act.opacity = opacity;
      if (act.layers.length > 0) stage.show();
    },
    featureAt(point) {
      const picked = stage.pick(act, point);
      return picked && featureOf(picked);
    },
  };
}

function checked(given: DeckLayers): DeckLayerLike[] {
  const layers = [given].flat();
  if (layers.every((layer) => typeof layer?.clone === 'function'))
    return layers;
  throw new Error(
    '`layers` must give deck.gl layers, such as new ArcLayer({ … })',
  );
}

/**
 * Converts what deck.gl picked to a feature. A GeoJSON feature keeps its
 * properties, and any other row becomes the properties.
 */
function featureOf({ object, index }: Picked): CustomFeature {
  const row = isDictionary(object) ? object : { value: object };
  const { id, properties } = row;
  return {
    id: typeof id === 'string' || typeof id === 'number' ? id : index,
    properties: isDictionary(properties) ? properties : row,
  };
}
