import type { Unsubscribe } from '../../lib/support/emitter';
import type { Runtime } from '../../lib/support/runtime';
import { listen } from './listen';
import type { GLMap } from './types';

/** A video or an animated layer never idles; this long a calm counts as done. */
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
      // A failed source may be the last thing awaited, and asks for no frame.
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

  /** For as long as the engine cannot draw, and so would never come to rest. */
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
