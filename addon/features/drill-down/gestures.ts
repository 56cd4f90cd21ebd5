import { hitsAt } from '../pointer/index';
import { listen } from '../../core/engine/listen';
import type { GLEvent } from '../../core/engine/types';
import { HAS_OWN_ESCAPE } from '../../core/session/escape';
import type { MapSession } from '../../core/session/map-session';
import type { GroupModel } from '../../core/state/group-model';
import type { Unsubscribe } from '../../lib/support/emitter';

export interface GestureTarget {
  /** The group of the level on show. */
  group(): GroupModel | undefined;
  element(): Element | undefined;
  /** Goes up one level, and returns whether there was one to go to. */
  up(): boolean;
}

/** Handles the two gestures that go up a level: a click on the background, and Escape. */
export class Gestures {
  readonly destroy: Unsubscribe;
  readonly #session: MapSession;
  readonly #target: GestureTarget;
  #hasStepped = false;

  constructor(session: MapSession, target: GestureTarget) {
    this.#session = session;
    this.#target = target;
    this.destroy = session.whileAttached((gl) =>
      listen(gl, {
        mousedown: ({ originalEvent }) => {
          if (!this.isEcho(originalEvent)) this.#hasStepped = false;
        },
        click: (event) => this.#onClick(event),
        // The engine's double-click zoom would interrupt the flight to the new view.
        dblclick: (event) => {
          if (this.#hasStepped) (event as unknown as Event).preventDefault();
        },
      }),
    );
  }

  /** Call when a click went up or down. */
  stepped(): void {
    this.#hasStepped = true;
  }

  /**
   * Whether an event is the second click of a double click whose first click
   * already changed the level.
   */
  isEcho(event: Event | undefined): boolean {
    return this.#hasStepped && event instanceof MouseEvent && event.detail > 1;
  }

  /** Listens to every key press on the page. */
  onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    // The first Escape clears another group's selected feature.
    if (this.#session.state.selected) return;
    if (this.#session.pointer.isSuspended) return;
    const { target } = event;
    const ours = [
      this.#target.element(),
      this.#session.instance?.getContainer(),
    ];
    const scope = ours.find((element) => element?.contains(target as Node));
    const owner = scope && (target as Element).closest(HAS_OWN_ESCAPE);
    const isOurs = scope
      ? !scope.contains(owner ?? null)
      : target === document.body;
    if (isOurs && this.#target.up()) event.preventDefault();
  };

  #onClick({ target: gl, point, originalEvent }: GLEvent): void {
    if (this.#session.pointer.isSuspended) return;
    const own = this.#target.group();
    // A click on a marker, or on a region that has not been drawn yet, is not a
    // click on the background.
    const isOnCanvas = originalEvent?.target === gl.getCanvas();
    if (!own || own.isLoading || !isOnCanvas || this.isEcho(originalEvent))
      return;

    const layers = (this.#session.attachment?.reconciler.layers ?? [])
      .filter(
        ({ group, planned: { interaction } }) =>
          group === own || interaction.selects || interaction.on.click,
      )
      .map((layer) => [layer.id, layer] as const);
    const isTaken = hitsAt(gl, point!, new Map(layers)).length > 0;
    if (!isTaken && this.#target.up()) this.stepped();
  }
}
