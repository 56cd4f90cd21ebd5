export interface Pacing {
  /** Cancels the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called with the fraction that is done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

const SLICE_MS = 25;

/** Cuts long work into slices, so that the page can paint and take input between them. */
export class Pacer {
  readonly #pacing: Pacing;
  #restedAt = performance.now();
  #from = 0;
  #to = 0;
  #reported = 0;

  constructor(pacing: Pacing = {}) {
    pacing.signal?.throwIfAborted();
    this.#pacing = pacing;
  }

  /** Starts a stage of the work, at whose end the overall progress will be `fraction`. */
  until(fraction: number): this {
    this.#from = this.#to;
    this.#to = Math.max(this.#to, fraction);
    return this;
  }

  /**
   * Yields to the page if the current time slice is used up. `done` is the
   * finished fraction of the stage.
   */
  async rest(done: number): Promise<void> {
    if (performance.now() - this.#restedAt >= SLICE_MS) {
      this.#report(this.#from + (this.#to - this.#from) * done);
      await nextTask();
      this.#restedAt = performance.now();
    }
    this.#pacing.signal?.throwIfAborted();
  }

  /** Visits items until `visit` returns false. Resolves to true if it reached the end. */
  async each<Item>(
    items: readonly Item[],
    visit: (item: Item, index: number) => boolean | void,
    stride = 128,
  ): Promise<boolean> {
    for (let index = 0; index < items.length; index++) {
      if (visit(items[index]!, index) === false) return false;
      if ((index + 1) % stride === 0) await this.rest(index / items.length);
    }
    return true;
  }

  finish(): void {
    this.#pacing.signal?.throwIfAborted();
    this.#report(1);
  }

  #report(fraction: number): void {
    if (fraction <= this.#reported) return;
    this.#reported = fraction;
    this.#pacing.onProgress?.(fraction);
  }
}

/** Unlike a timer, a message is not slowed down in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
