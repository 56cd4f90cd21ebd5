import type { Runtime } from '../../lib/support/runtime';

/** A timer that tests wait for. Starting it again drops the earlier job. */
export class Delay {
  readonly #runtime: Runtime;
  #cancel: (() => void) | undefined;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  start(milliseconds: number, job: () => void): void {
    this.cancel();
    const release = this.#runtime.hold('a submenu delay');
    const timer = setTimeout(() => {
      this.cancel();
      job();
    }, milliseconds);
    this.#cancel = () => {
      clearTimeout(timer);
      release();
    };
  }

  cancel(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}
