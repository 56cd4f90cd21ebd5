import type { GLMap, LngLat, LngLatLike } from '../../core/engine/types';
import type { MapHandle } from '../../core/session/types';

export type Anchor =
  | 'center'
  | 'top'
  | 'bottom'
  | 'left'
  | 'right'
  | 'top-left'
  | 'top-right'
  | 'bottom-left'
  | 'bottom-right';

export interface MarkerEvent {
  lngLat: [number, number];
}

export interface MarkerArgs {
  map: MapHandle;
  lngLat: LngLatLike;
  /** The marker's name for screen readers. */
  label?: string;
  /** The colour of the default pin. */
  color?: string;
  /** The part that touches the place. Defaults to the pin's tip, or the centre of a block. */
  anchor?: Anchor;
  /** Lets the marker be moved by the pointer or by the arrow keys. */
  draggable?: boolean;
  onClick?: (event: MarkerEvent & { originalEvent: Event }) => void;
  onDragStart?: (event: MarkerEvent) => void;
  onDrag?: (event: MarkerEvent) => void;
  onDragEnd?: (event: MarkerEvent) => void;
}

export interface PopupArgs {
  map: MapHandle;
  /** Where the popup points. A popup on a marker does not need it. */
  lngLat?: LngLatLike;
  /** Makes the popup controlled. Without it, a popup starts open, or closed if it is on a marker. */
  isOpen?: boolean;
  /** Called when a person asks to open the popup, through its marker. */
  onOpen?: () => void;
  /**
   * Called when a person asks to close the popup: by its button, Escape, its
   * marker or a click on the map.
   */
  onClose?: () => void;
  /** The popup's name for screen readers. */
  label?: string;
  /** Defaults to whichever side has room. */
  anchor?: Anchor;
}

/** What the engines' `Marker` and `Popup` have in common. */
export interface EnginePart {
  addTo(gl: GLMap): unknown;
  remove(): unknown;
  getLngLat(): LngLat;
  setLngLat(position: readonly number[]): unknown;
  on(type: string, listener: () => void): unknown;
}

export interface EngineParts {
  Marker: new (
    options: object,
  ) => EnginePart & { setDraggable(isOn: boolean): unknown };
  Popup: new (
    options: object,
  ) => EnginePart & { setDOMContent(node: Node): unknown };
}
