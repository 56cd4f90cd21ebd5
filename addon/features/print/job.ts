import { JaneError } from '../../lib/support/errors';
import type { PrintOrder } from './types';

const POLL_MS = 20;

/** One print under way: its progress, and every way it can end early. */
export class Job {
  readonly #order: PrintOrder;
  readonly #ending = new AbortController();
  readonly #cleanups: (() => void)[] = [];

  constructor(order: PrintOrder) {
    this.#order = order;
    for (const given of [order.signal, order.host.signal]) {
      const stop = (): void => this.fail(given?.reason);
      if (given?.aborted) stop();
      given?.addEventListener('abort', stop, { signal: this.signal });
    }
  }

  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  fail(reason: unknown): void {
    this.#ending.abort(reason);
  }

  onEnd(cleanup: () => void): void {
    this.#cleanups.unshift(cleanup);
  }

  end(): void {
    this.#ending.abort();
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  progress(fraction: number): void {
    this.signal.throwIfAborted();
    this.#order.onProgress?.(fraction);
  }

  /** Waits for `work`, unless the job ends or time runs out first. */
  async wait<Value>(what: string, work: Promise<Value>): Promise<Value> {
    const { timeout } = this.#order;
    const done = new AbortController();
    const giveUp = (): void => {
      const reason = `timed out after ${timeout / 1000} s waiting for ${what}`;
      // A tab in the background gets no frames, so the print does not time out there.
      if (!document.hidden)
        this.fail(new JaneError('data', reason, { path: 'print' }));
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const startClock = (): void => {
      clearTimeout(timer);
      timer = setTimeout(giveUp, Math.min(timeout, 2 ** 31 - 1));
    };
    startClock();
    const options = { signal: done.signal };
    document.addEventListener('visibilitychange', startClock, options);

    const ended = new Promise((resolve) => {
      if (this.signal.aborted) resolve(undefined);
      this.signal.addEventListener('abort', resolve, options);
    });
    try {
      await Promise.race([ended, work]);
      this.signal.throwIfAborted();
      return await work;
    } finally {
      clearTimeout(timer);
      done.abort();
    }
  }

  until(what: string, isMet: () => boolean): Promise<void> {
    const poll = async (): Promise<void> => {
      do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      while (!this.signal.aborted && !isMet());
    };
    return this.wait(what, poll());
  }

  /** Lets the page handle input and paint. */
  async breathe(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.signal.throwIfAborted();
  }
}
