import type { GLMap } from '../../core/engine/types';
import { withEngine } from '../../core/session/engine-part';
import type { MapSession } from '../../core/session/map-session';
import { positionOf, type Position } from '../../lib/geometry/positions';
import type { Unsubscribe } from '../../lib/support/emitter';
import type { JaneError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import { Cell } from '../../lib/support/runtime';
import type { Anchor, EngineParts, MarkerArgs } from './types';

const KEY_STEP = 10;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Ties an element to the engine's own marker. */
export class MarkerLink {
  /**
   * The marker's position. It follows `@lngLat`, but keeps the result of a drag
   * until `@lngLat` next changes.
   */
  readonly position: Cell<Position | undefined>;
  /** Set by a popup on this marker. */
  readonly popup: Cell<{ isOpen: boolean; toggle(): void } | undefined>;
  element: HTMLElement | undefined;

  readonly #session: MapSession;
  readonly #args: MarkerArgs;
  #given: Position | undefined;
  #marker: InstanceType<EngineParts['Marker']> | undefined;
  #wasDragged = false;

  constructor(session: MapSession, args: MarkerArgs) {
    const { runtime } = session.state;
    this.#session = session;
    this.#args = args;
    this.position = new Cell<Position | undefined>(runtime, undefined);
    this.popup = new Cell<{ isOpen: boolean; toggle(): void } | undefined>(
      runtime,
      undefined,
    );
  }

  /** Applies the marker's arguments. The template calls it through `{{follow}}`. */
  readonly update = (): void => {
    const { lngLat, draggable = false } = this.#args;
    this.#marker?.setDraggable(draggable);
    try {
      const given = positionOf(lngLat, 'Marker @lngLat');
      if (!isEqual(given, this.#given)) this.#moveTo((this.#given = given));
    } catch (error) {
      this.#session.state.events.emit('error', error as JaneError);
    }
  };

  /** Lends `element` to the engine, and returns it to where it was afterwards. */
  mount(element: HTMLElement, anchor: Anchor): Unsubscribe {
    const home = element.parentNode;
    this.element = element;
    return withEngine(this.#session, (gl, engine) => {
      const { Marker } = engine as unknown as EngineParts;
      const marker = (this.#marker = new Marker({
        element,
        anchor,
        draggable: this.#args.draggable ?? false,
      }));
      marker.setLngLat(this.position.peek() ?? [0, 0]);
      marker.addTo(gl);
      marker.on('dragstart', () => this.#dragged('onDragStart'));
      marker.on('drag', () => this.#dragged('onDrag'));
      marker.on('dragend', () => this.#dragged('onDragEnd'));
      return () => {
        this.#marker = undefined;
        marker.remove();
        home?.appendChild(element);
      };
    });
  }

  readonly onPress = (): void => {
    this.#wasDragged = false;
  };

  readonly onClick = (event: Event): void => {
    // The map would otherwise treat this as a click on whatever lies under the marker.
    event.stopPropagation();
    if (!this.#wasDragged) this.#activate(event);
  };

  readonly onKey = (event: KeyboardEvent): void => {
    const gl = this.#session.instance;
    const arrow = this.#args.draggable ? ARROWS[event.key] : undefined;
    const isPress = event.key === 'Enter' || event.key === ' ';
    if (event.target !== this.element || !gl || !(arrow || isPress)) return;
    event.preventDefault();
    event.stopPropagation();
    if (arrow) this.#nudge(gl, arrow);
    else this.#activate(event);
  };

  #activate(originalEvent: Event): void {
    // Engines stop a click from moving the focus, so the marker is focused
    // here, and its popup then takes the focus from it.
    if (this.popup.peek()) this.element?.focus({ preventScroll: true });
    this.#args.onClick?.({ lngLat: this.position.peek()!, originalEvent });
    this.popup.peek()?.toggle();
  }

  #nudge(gl: GLMap, [right, down]: [number, number]): void {
    const { x, y } = gl.project(this.position.peek()!);
    const { lng, lat } = gl.unproject([
      x + right * KEY_STEP,
      y + down * KEY_STEP,
    ]);
    this.#moveTo([lng, lat]);
    this.#args.onDragEnd?.({ lngLat: [lng, lat] });
  }

  #dragged(handler: 'onDragStart' | 'onDrag' | 'onDragEnd'): void {
    const { lng, lat } = this.#marker!.getLngLat();
    this.#wasDragged = true;
    this.position.value = [lng, lat];
    this.#args[handler]?.({ lngLat: [lng, lat] });
  }

  #moveTo(position: Position): void {
    this.position.value = position;
    this.#marker?.setLngLat(position);
  }
}
