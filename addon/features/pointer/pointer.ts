import type { FeatureEvent } from '../../core/config/feature-event';
import type { Interaction } from '../../core/config/normal-form';
import { hitsAt } from '../../core/engine/hits';
import { listen } from '../../core/engine/listen';
import type { MountedLayer } from '../../core/engine/mounted-layer';
import type {
  GLEvent,
  GLMap,
  Point,
  RenderedFeature,
} from '../../core/engine/types';
import type { GroupModel } from '../../core/state/group-model';
import { isSameFeature, type Hit } from './pointer-model';
import type { Unsubscribe } from '../../lib/support/emitter';
import { Cell } from '../../lib/support/runtime';
import { HAS_OWN_ESCAPE } from '../../core/session/escape';
import type { MapSession } from '../../core/session/map-session';

type Drawn = MountedLayer<GroupModel>;

/** Turns pointer events into hover, selection and the layers' own handlers. */
export class Pointer {
  /** Where the pointer was when it last hovered a feature. */
  readonly point: Cell<Point | undefined>;
  /** In debug mode, what was under the last click. */
  readonly inspected: Cell<RenderedFeature[] | undefined>;

  readonly #session: MapSession;
  #layers = new Map<string, Drawn>();
  #isDebugging = false;
  readonly #suspensions = new Set<object>();
  #stop: Unsubscribe | undefined;
  #move: GLEvent | undefined;
  #cancelFrame: (() => void) | undefined;

  constructor(session: MapSession) {
    const { runtime } = session.state;
    this.#session = session;
    this.point = new Cell<Point | undefined>(runtime, undefined);
    this.inspected = new Cell<RenderedFeature[] | undefined>(
      runtime,
      undefined,
    );
  }

  /** Whether a tool, such as one for drawing, has the pointer. */
  get isSuspended(): boolean {
    return this.#suspensions.size > 0;
  }

  debug(isOn: boolean): void {
    this.#isDebugging = isOn;
    if (!isOn) this.inspected.value = undefined;
    this.update();
  }

  /** Leaves the pointer to a tool: nothing is hovered or selected until the returned function is called. */
  suspend(): Unsubscribe {
    const suspension = {};
    this.#suspensions.add(suspension);
    this.#hover(undefined, undefined);
    this.update();
    return () => {
      this.#suspensions.delete(suspension);
      this.update();
    };
  }

  /** Call when the map's layers have changed. Listens only while some layer reacts. */
  update(): void {
    const drawn = this.#session.attachment?.reconciler.layers ?? [];
    this.#layers = new Map(
      drawn
        .filter(({ planned }) => planned.isInteractive)
        .map((layer) => [layer.id, layer]),
    );
    const hovered = this.#session.state.pointer.address('hover');
    const isStillDrawn = ({ group, planned }: Drawn): boolean =>
      group.id === hovered?.group && planned.key === hovered.layer;
    if (hovered && !drawn.some(isStillDrawn)) this.#hover(undefined, undefined);

    const isWanted = this.#layers.size > 0 || this.#isDebugging;
    if (isWanted && !this.isSuspended) {
      this.#stop ??= this.#session.whileAttached((gl) => this.#listen(gl));
    } else {
      this.#stop?.();
      this.#stop = undefined;
    }
  }

  #listen(gl: GLMap): Unsubscribe {
    const leave = (event: GLEvent): void => {
      this.#cancelFrame?.();
      this.#hover(undefined, event);
    };
    const onKey = (event: KeyboardEvent): void => this.#onKey(gl, event);
    const stop = listen(gl, {
      mousemove: (event) => this.#onMove(event),
      mouseout: leave,
      movestart: leave,
      // What was under a resting pointer may have been filtered away, or changed.
      idle: () =>
        this.#move &&
        this.#session.state.pointer.hit('hover') &&
        this.#onMove(this.#move),
      click: (event) => this.#onClick(event),
    });
    document.addEventListener('keydown', onKey);
    return () => {
      stop();
      this.#cancelFrame?.();
      document.removeEventListener('keydown', onKey);
      gl.getCanvas().classList.remove('jane-clickable');
    };
  }

  #onMove(event: GLEvent): void {
    this.#move = event;
    if (this.#cancelFrame) return;
    const release = this.#session.state.runtime.hold('hover');
    const frame = requestAnimationFrame(() => {
      const move = this.#move!;
      this.#cancelFrame?.();
      if (!move.target.isMoving()) this.#hover(this.#hitsAt(move), move);
    });
    this.#cancelFrame = () => {
      this.#cancelFrame = undefined;
      cancelAnimationFrame(frame);
      release();
    };
  }

  #onClick(event: GLEvent): void {
    const { pointer } = this.#session.state;
    const hits = this.#hitsAt(event);
    // A touch has no hover, so a tap brings the tooltip.
    this.#cancelFrame?.();
    this.#move = event;
    this.#hover(hits, event);

    const hit = hits.find((each) => takesClicks(this.#interactionOf(each)));
    pointer.mark(
      'selected',
      hit && this.#interactionOf(hit)?.selects ? hit : undefined,
    );
    if (hit) this.#session.urls.awaitHandler(this.#call('click', hit, event));
    if (this.#isDebugging)
      this.inspected.value = event.target.queryRenderedFeatures(event.point);
  }

  #onKey(gl: GLMap, event: KeyboardEvent): void {
    const canvas = gl.getCanvas();
    if (event.key === 'Enter' && event.target === canvas) {
      const lngLat = gl.getCenter();
      this.#onClick({
        type: 'click',
        target: gl,
        lngLat,
        point: gl.project(lngLat),
        originalEvent: event,
      });
    }

    // Escape in a field, menu or dialog is theirs, and so is one in another map.
    const target = event.target as Element;
    const isTheirs = target.closest?.(`${HAS_OWN_ESCAPE}, canvas`);
    if (
      event.key !== 'Escape' ||
      event.defaultPrevented ||
      (isTheirs && target !== canvas)
    )
      return;
    // One press does one thing.
    if (this.#session.state.selected) event.preventDefault();
    this.#hover(undefined, undefined);
    this.#session.state.pointer.mark('selected', undefined);
    this.inspected.value = undefined;
  }

  #hitsAt({ target, point }: GLEvent): Hit[] {
    return hitsAt(target, point!, this.#layers);
  }

  #hover(hits: Hit[] = [], event: GLEvent | undefined): void {
    const { state, instance } = this.#session;
    const [hit] = hits;
    const previous = state.pointer.hit('hover');
    if (hit) this.point.value = event?.point;
    const isClickable = hits.some((each) =>
      takesClicks(this.#interactionOf(each)),
    );
    instance?.getCanvas().classList.toggle('jane-clickable', isClickable);
    // The same feature may have new properties.
    state.pointer.mark('hover', hit);
    if (isSameFeature(previous, hit)) return;
    if (previous) this.#call('leave', previous, event);
    if (hit) this.#call('mouseover', hit, event);
  }

  #interactionOf(hit: Hit): Interaction | undefined {
    return this.#session.state.pointer.layerOf(hit)?.interaction;
  }

  #call(
    name: keyof Interaction['on'],
    hit: Hit,
    event: GLEvent | undefined,
  ): unknown {
    const handler = this.#interactionOf(hit)?.on[name] as
      ((event: FeatureEvent) => unknown) | undefined;
    const { lngLat, point, originalEvent } = event ?? {};
    return handler?.({
      feature: this.#session.state.pointer.describe(hit),
      lngLat,
      point,
      originalEvent,
    });
  }
}

function takesClicks(interaction: Interaction | undefined): boolean {
  return Boolean(interaction?.selects || interaction?.on.click);
}
