import type {
  CustomFeature,
  CustomLayer,
  CustomLayerHooks,
  CustomLayerHost,
} from '../config/custom-layer';
import type { Unsubscribe } from '../../lib/support/emitter';
import type { Dictionary } from '../../lib/support/objects';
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

/** A custom layer on one map. Engines give such a layer no opacity and no free id; this does. */
export class CustomMount {
  readonly #gl: GLMap;
  readonly #id: string;
  readonly #config: CustomLayer;
  readonly #hooks: CustomLayerHooks;
  #opacity: number;
  /** What the layer was last told. */
  #shown: number | undefined;
  #undo: Unsubscribe | undefined;

  constructor(config: CustomLayer, opacity: number, host: CustomLayerHost) {
    this.#gl = host.map as GLMap;
    this.#id = host.id;
    this.#config = config;
    this.#opacity = opacity;
    this.#hooks = config.forMap?.(host) ?? config;
  }

  /** To give to the engine. Methods keep their own `this`. */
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

  /** False while it is transparent, or out of its zoom range. */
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

  /** Calls `onRemove` once. Not every engine does when a style or the map goes. */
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
