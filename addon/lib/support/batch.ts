import type { Runtime } from './runtime';

/** Runs one job once, in a microtask, however often it is asked for. */
export class Batch {
  readonly #runtime: Pick<Runtime, 'hold'>;
  readonly #job: () => void;
  #release: (() => void) | undefined;

  constructor(runtime: Pick<Runtime, 'hold'>, job: () => void) {
    this.#runtime = runtime;
    this.#job = job;
  }

  request(): void {
    if (this.#release) return;
    this.#release = this.#runtime.hold('batched update');
    // FastBoot has no queueMicrotask.
    void Promise.resolve().then(() => this.flush());
  }

  /** Runs the job now, if it is due. */
  flush(): void {
    const release = this.#release;
    if (!release) return;
    this.#release = undefined;
    try {
      this.#job();
    } finally {
      release();
    }
  }

  cancel(): void {
    this.#release?.();
    this.#release = undefined;
  }
}
