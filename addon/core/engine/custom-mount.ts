import type { Unsubscribe } from '../../lib/support/emitter';
import type { Dictionary } from '../../lib/support/objects';
import type {
  CustomFeature,
  CustomLayer,
  CustomLayerHooks,
  CustomLayerHost,
} from '../config/custom-layer';
import { listen } from './listen';
import type { GLMap, Point } from './types';

const RENDER_METHODS = ['render', 'prerender', 'renderToTile'];
const OTHER_MEMBERS = [
  'renderingMode',
  'slot',
  'wrapTileId',
  'shouldRerenderTiles',
];

type Method = (...args: unknown[]) => unknown;

/**
 * Mounts a custom layer on one map. It adds what engines do not give such a
 * layer: an opacity, a zoom range and a unique id.
 */
export class CustomMount {
  readonly #gl: GLMap;
  readonly #id: string;
  readonly #config: CustomLayer;
  readonly #hooks: CustomLayerHooks;
  #opacity: number;
  /** The opacity that was last passed to the layer's `setOpacity`. */
  #shown: number | undefined;
  #undo: Unsubscribe | undefined;

  constructor(config: CustomLayer, opacity: number, host: CustomLayerHost) {
    this.#gl = host.map as GLMap;
    this.#id = host.id;
    this.#config = config;
    this.#opacity = opacity;
    this.#hooks = config.forMap?.(host) ?? config;
  }

  /** The layer object to give to the engine. Its methods are called with their original `this`. */
  get layer(): object {
    const hooks = this.#hooks as Dictionary;
    const layer: Dictionary = { id: this.#id, type: 'custom' };
    for (const name of [...RENDER_METHODS, ...OTHER_MEMBERS]) {
      const member =
        hooks[name] ?? (this.#config as unknown as Dictionary)[name];
      if (typeof member !== 'function') {
        if (member !== undefined) layer[name] = member;
        continue;
      }
      const draws = RENDER_METHODS.includes(name);
      layer[name] = (...args: unknown[]) =>
        draws && !this.#shown
          ? undefined
          : (member as Method).apply(hooks, args);
    }
    return {
      ...layer,
      onAdd: (...args: never[]) => this.#onAdd(args),
      onRemove: () => this.release(),
    };
  }

  /** False while the layer is transparent, or out of its zoom range. */
  get isShown(): boolean {
    return Boolean(this.#shown);
  }

  setOpacity(opacity: number): void {
    this.#opacity = opacity;
    this.#tell();
  }

  featureAt(point: Point): CustomFeature | undefined {
    if (!this.#shown) return undefined;
    return this.#hooks.featureAt?.(point, this.#gl as never) ?? undefined;
  }

  /**
   * Calls the layer's `onRemove` once. Not every engine calls it when a style
   * or the map is removed.
   */
  release(): void {
    const undo = this.#undo;
    this.#undo = this.#shown = undefined;
    undo?.();
  }

  #onAdd(args: never[]): void {
    this.#hooks.onAdd?.(...args);
    const stop = listen(this.#gl, { zoom: () => this.#tell() });
    this.#undo = () => {
      stop();
      this.#hooks.onRemove?.(...args);
    };
    this.#tell();
  }

  #tell(): void {
    const { minzoom = -Infinity, maxzoom = Infinity } = this.#config;
    const zoom = this.#gl.getZoom();
    const shown = zoom >= minzoom && zoom < maxzoom ? this.#opacity : 0;
    if (!this.#undo || shown === this.#shown) return;
    this.#shown = shown;
    this.#hooks.setOpacity?.(shown, this.#gl as never);
    this.#gl.triggerRepaint();
  }
}
