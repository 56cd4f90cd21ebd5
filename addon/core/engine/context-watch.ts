import { JaneError } from '../../lib/support/errors';
import { dropStaleStyle, sizePainter } from './internals/mapbox-1';
import { isRemoved } from './internals/style-state';
import type { GLMap } from './types';

/** A browser that means to restore a context does so within a second or two. */
const PATIENCE_MS = 3000;

export interface ContextListener {
  /** Called while the engine still has its style, which MapLibre is about to copy and destroy. */
  onLost(): void;
  /** Called when the context is back. The style may still be reloading. */
  onRestored(): void;
  /** Called when the context has stayed lost for too long. It may still return. */
  onFailure(error: JaneError): void;
}

/** Notices when the browser takes a map's WebGL context, and when it gives it back. */
export class ContextWatch {
  isLost = false;

  readonly #gl: GLMap;
  readonly #listener: ContextListener;
  readonly #listening = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(gl: GLMap, listener: ContextListener) {
    this.#gl = gl;
    this.#listener = listener;
  }

  /** Starts listening, and reports at once if the context is already lost. */
  start(): void {
    const gl = this.#gl;
    const canvas = gl.getCanvas();
    const { signal } = this.#listening;
    const ahead = (type: string, listener: () => void): void =>
      canvas.addEventListener(type, listener, { capture: true, signal });

    // A capturing listener runs ahead of the engine's own.
    ahead('webglcontextlost', () => this.#onLost());
    ahead('webglcontextrestored', () => dropStaleStyle(gl));
    gl.on('webglcontextrestored', this.#onRestored);
    const context = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    if (context?.isContextLost()) this.#onLost();
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#listening.abort();
    this.#gl.off('webglcontextrestored', this.#onRestored);
  }

  #onLost(): void {
    // An engine gives its context up when the map is removed.
    if (this.isLost || isRemoved(this.#gl)) return;
    const reason = 'the browser took away the WebGL context of the map';
    this.isLost = true;
    this.#timer = setTimeout(
      () => this.#listener.onFailure(new JaneError('webgl', reason)),
      PATIENCE_MS,
    );
    this.#listener.onLost();
  }

  readonly #onRestored = (): void => {
    if (!this.isLost) return;
    this.isLost = false;
    clearTimeout(this.#timer);
    sizePainter(this.#gl);
    this.#listener.onRestored();
  };
}
