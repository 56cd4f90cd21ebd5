import { dependencySatisfies, macroCondition } from '@embroider/macros';
import type { CustomLayer } from '../../core/config/custom-layer';
import type { LayerEntryOptions } from '../../core/config/types';
import { deckHooks, type DeckContent } from './deck-hooks';
import type { OverlayClass } from './types';

type DeckLayerOptions = DeckContent &
  LayerEntryOptions &
  Pick<CustomLayer, 'id' | 'minzoom' | 'maxzoom'>;

/** Makes deck.gl layers an entry of a group's `layers`. */
export function deckLayer({
  layers,
  ...entry
}: DeckLayerOptions): CustomLayer & LayerEntryOptions {
  const content = { layers, highlightable: entry.highlightable };
  return {
    ...entry,
    type: 'custom',
    forMap: (host) => deckHooks(content, host, loadOverlay),
  };
}

async function loadOverlay(isMapLibre: boolean): Promise<OverlayClass> {
  if (macroCondition(dependencySatisfies('@deck.gl/maplibre', '*'))) {
    if (isMapLibre) return (await import('@deck.gl/maplibre')).MapLibreOverlay;
  }
  if (macroCondition(dependencySatisfies('@deck.gl/mapbox', '*'))) {
    if (!isMapLibre) return (await import('@deck.gl/mapbox')).MapboxOverlay;
  }
  const name = `@deck.gl/${isMapLibre ? 'maplibre' : 'mapbox'}`;
  throw new Error(
    `deck.gl layers on this engine need "${name}", which is not installed`,
  );
}
