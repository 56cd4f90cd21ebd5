import { addControl } from '../../core/engine/controls';
import {
  isRemoved,
  isStyleReady,
  layerOrder,
} from '../../core/engine/internals/style-state';
import { listen } from '../../core/engine/listen';
import type { GLControl, GLMap, Point } from '../../core/engine/types';
import type { Unsubscribe } from '../../lib/support/emitter';
import type { DeckLayerLike, Overlay, OverlayClass, Picked } from './types';

/** The deck.gl layers behind one custom layer, which holds their place in the style. */
export interface Act {
  id: string;
  layers: readonly DeckLayerLike[];
  opacity: number;
  highlights: boolean;
  fail(error: unknown): void;
}

/** One deck.gl overlay for all of a map's deck.gl layers. It exists only while there are any. */
export class Stage {
  readonly #gl: GLMap;
  /** Whether deck.gl can draw into the map's own canvas, and so between its layers. */
  readonly #isInterleaved: boolean;
  readonly #acts = new Set<Act>();
  #open:
    | {
        overlay: Overlay;
        ready: Promise<void>;
        isReady: boolean;
        close: Unsubscribe;
      }
    | undefined;
  #order: string | undefined;
  #needsPlacing = false;

  constructor(gl: GLMap) {
    this.#gl = gl;
    this.#isInterleaved = gl.getCanvas().getContext('webgl2') !== null;
  }

  /** Resolves once deck.gl has started. */
  async add(act: Act, Overlay: OverlayClass): Promise<void> {
    if (!this.#open) this.#start(Overlay);
    this.#acts.add(act);
    this.show();
    await this.#open?.ready;
  }

  remove(act: Act): void {
    if (!this.#acts.delete(act)) return;
    // The update is deferred, as the engine is in the middle of changing its style.
    queueMicrotask(() => {
      this.show();
      if (this.#acts.size > 0) return;
      this.#open?.close();
      this.#open = undefined;
    });
  }

  /**
   * Gives deck.gl the current layers. They are cloned, as a layer instance can
   * belong to only one deck.
   */
  show(): void {
    if (isRemoved(this.#gl)) return;
    const acts = this.#placed();
    this.#order = acts.map(({ id }) => id).join();
    const layers = acts.flatMap((act) =>
      act.layers.map((layer) =>
        layer.clone({
          id: idOf(act, layer),
          opacity: (layer.props.opacity ?? 1) * act.opacity,
          visible: layer.props.visible !== false && act.opacity > 0,
          ...(act.highlights && { autoHighlight: true }),
          ...(this.#isInterleaved && {
            beforeId: act.id,
            slot: this.#gl.getLayer(act.id)?.slot,
          }),
        } as never),
      ),
    );
    this.#open?.overlay.setProps({ layers: layers as never[] });
    this.#needsPlacing = !this.#gl.isStyleLoaded();
  }

  pick(act: Act, { x, y }: Point): Picked | undefined {
    if (!this.#open?.isReady || act.layers.length === 0) return undefined;
    const layerIds = act.layers.map((layer) => idOf(act, layer));
    return this.#open.overlay.pickObject({ x, y, layerIds }) ?? undefined;
  }

  #start(Overlay: OverlayClass): void {
    const gl = this.#gl;
    let settle!: () => void;
    const ready = new Promise<void>((resolve) => (settle = resolve));
    const overlay = new Overlay({
      interleaved: this.#isInterleaved,
      // This stops deck.gl from changing the cursor that the map has set.
      getCursor: () => gl.getCanvas().style.cursor,
      onLoad: () => {
        open.isReady = true;
        settle();
      },
      onError: (error: unknown, layer?: { id: string }) => {
        for (const act of this.#acts)
          if (!layer || layer.id.startsWith(`${act.id}/`)) act.fail(error);
        settle();
      },
    });
    // This must listen before deck.gl does, or deck.gl would look for a
    // placeholder layer that a new style lacks.
    const stop = listen(gl, {
      styledata: () => {
        const order = this.#placed().map(({ id }) => id);
        if (order.join() !== this.#order) this.show();
        this.#needsPlacing = !gl.isStyleLoaded();
      },
      // On MapLibre, deck.gl inserts no layers while any source is loading, so
      // they are given again afterwards.
      render: () => {
        if (this.#needsPlacing && gl.isStyleLoaded()) this.show();
      },
    });
    const remove = addControl(
      gl,
      this.#isInterleaved ? overlay : justAbove(gl, overlay),
      'top-left',
    );
    const close = (): void => {
      stop();
      remove();
      settle();
    };
    const open = (this.#open = {
      overlay,
      ready,
      isReady: false as boolean,
      close,
    });
  }

  /**
   * The acts whose placeholder layer is in the style. They are sorted bottom
   * first when deck.gl has a canvas of its own.
   */
  #placed(): Act[] {
    const gl = this.#gl;
    const acts = [...this.#acts].filter(({ id }) => hasLayer(gl, id));
    if (this.#isInterleaved || acts.length < 2) return acts;
    const order = layerOrder(gl);
    return acts.sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  }
}

/**
 * Puts deck.gl's canvas just above the map's. As an ordinary control, it would
 * cover markers and other controls.
 */
function justAbove(gl: GLMap, overlay: Overlay): GLControl {
  let element: HTMLElement;
  const standIn = document.createElement('div');
  return {
    onAdd(map) {
      gl.getCanvas().after((element = overlay.onAdd(map)));
      element.toggleAttribute('data-jane-deck', true);
      return standIn;
    },
    onRemove(map) {
      overlay.onRemove(map);
      element.remove();
      standIn.remove();
    },
  };
}

function idOf(act: Act, layer: DeckLayerLike): string {
  return `${act.id}/${layer.id}`;
}

function hasLayer(gl: GLMap, id: string): boolean {
  return isStyleReady(gl) && gl.getLayer(id) !== undefined;
}
