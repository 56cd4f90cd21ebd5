// These types describe the little of deck.gl that we use, so that our own types
// do not depend on it.
import type { GLControl } from '../../core/engine/types';

/** An instance of any deck.gl layer class. */
export interface DeckLayerLike {
  id: string;
  props: { opacity?: number; visible?: boolean };
  clone(props: never): unknown;
}

export type DeckLayers = DeckLayerLike | readonly DeckLayerLike[];

export interface Picked {
  object?: unknown;
  index: number;
}

export interface Overlay extends GLControl {
  setProps(props: { layers: never[] }): void;
  pickObject(query: {
    x: number;
    y: number;
    layerIds: string[];
  }): Picked | null;
}

export type OverlayClass = new (props: object) => Overlay;

/** Loads the overlay for the map's engine. */
export type LoadOverlay = (isMapLibre: boolean) => Promise<OverlayClass>;
