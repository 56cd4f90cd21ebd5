import type { Unsubscribe } from '../../lib/support/emitter';
import type { Runtime } from '../../lib/support/runtime';
import { listen } from './listen';
import type { GLMap } from './types';

/**
 * A map with a video or an animated layer never fires `idle`, so it counts as
 * done once it has been loaded and still for this long.
 */
const CALM_MS = 1000;

/** Keeps tests waiting while the engine loads, moves or draws. */
export class IdleWatch {
  readonly #gl: GLMap;
  readonly #runtime: Runtime;
  readonly #stopListening: Unsubscribe;
  #release: (() => void) | undefined;
  #busyAt = 0;
  #isPaused = false;

  constructor(gl: GLMap, runtime: Runtime) {
    const wake = (): void => this.wake();
    this.#gl = gl;
    this.#runtime = runtime;
    this.#stopListening = listen(gl, {
      movestart: wake,
      dataloading: wake,
      // A failed source triggers no frame, and without a frame the engine would never fire `idle`.
      error: () => this.#release && gl.triggerRepaint(),
      render: () => this.#onRender(),
      idle: () => this.rest(),
      remove: () => this.rest(),
    });
  }

  wake(): void {
    if (this.#isPaused) return;
    this.#busyAt = performance.now();
    this.#release ??= this.#runtime.hold('map rendering');
    this.#gl.triggerRepaint();
  }

  rest(): void {
    this.#release?.();
    this.#release = undefined;
  }

  /** Stops holding tests while the engine cannot render, as it would never become idle. */
  pause(): void {
    this.#isPaused = true;
    this.rest();
  }

  resume(): void {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.wake();
  }

  destroy(): void {
    this.#stopListening();
    this.rest();
  }

  #onRender(): void {
    if (!this.#release) return;
    const now = performance.now();
    if (this.#gl.isMoving() || !this.#gl.loaded()) this.#busyAt = now;
    else if (now - this.#busyAt > CALM_MS) this.rest();
  }
}
