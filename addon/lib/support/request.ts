import { isEqual } from './objects';
import type { Runtime } from './runtime';

/**
 * The result of async work for the latest input. A new input aborts the work
 * for the old one, and the last good value stays until another arrives.
 */
export class LatestRequest<Input, Value> {
  value: Value | undefined;
  failure: { cause: unknown } | undefined;

  readonly #runtime: Runtime;
  readonly #run: (input: Input, signal: AbortSignal) => Value | Promise<Value>;
  readonly #onSettled: () => void;
  #asked: { input: Input } | undefined;
  #running: { abort(): void } | undefined;

  constructor(
    runtime: Runtime,
    run: (input: Input, signal: AbortSignal) => Value | Promise<Value>,
    onSettled: () => void,
  ) {
    this.#runtime = runtime;
    this.#run = run;
    this.#onSettled = onSettled;
  }

  get isPending(): boolean {
    return this.#running !== undefined;
  }

  /** Starts work unless this input is already running or answered. */
  ask(input: Input): void {
    if (this.#asked && isEqual(this.#asked.input, input)) return;
    const superseded = this.#running;
    this.#asked = { input };
    this.failure = undefined;
    void this.#start(input);
    superseded?.abort();
  }

  /** Aborts unfinished work. A finished answer stays cached. */
  pause(): void {
    if (this.#running) this.expire();
  }

  /** Lets the next `ask` try again, if the last failed. */
  retry(): void {
    if (this.failure) this.expire();
  }

  /** Makes the next `ask` start afresh. */
  expire(): void {
    this.#running?.abort();
    this.#running = this.#asked = this.failure = undefined;
  }

  async #start(input: Input): Promise<void> {
    // FastBoot has no AbortController. The request stays pending there, which
    // matches a browser's first render.
    if (typeof AbortController === 'undefined') {
      this.#running = { abort() {} };
      return;
    }
    const { signal } = (this.#running = new AbortController());
    const release = this.#runtime.hold('request');
    // Work that ignores its signal must not keep tests waiting.
    signal.addEventListener('abort', release);
    const [result] = await Promise.allSettled([
      new Promise<Value>((resolve) => resolve(this.#run(input, signal))),
    ]);
    if (signal.aborted) return;
    if (result.status === 'fulfilled') this.value = result.value;
    else this.failure = { cause: result.reason };
    this.#running = undefined;
    this.#onSettled();
    release();
  }
}

/** The part of a `LatestRequest` that does not depend on its input or value. */
export type Request = Pick<
  LatestRequest<unknown, unknown>,
  'isPending' | 'failure' | 'pause' | 'retry'
>;
