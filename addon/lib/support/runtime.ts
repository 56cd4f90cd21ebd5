/** Ties a plain value to the framework's rendering. */
export interface Signal {
  /** Call on every read. */
  track(): void;
  /** Call after every write. */
  notify(): void;
}

/** All that the plain modules need from the framework. */
export interface Runtime {
  signal(): Signal;
  /** Keeps tests waiting until the returned function is called. */
  hold(label: string): () => void;
}

/** A value that templates follow. */
export class Cell<T> {
  #value: T;
  readonly #signal: Signal;

  constructor(runtime: Runtime, value: T) {
    this.#value = value;
    this.#signal = runtime.signal();
  }

  get value(): T {
    this.#signal.track();
    return this.#value;
  }

  set value(next: T) {
    if (Object.is(next, this.#value)) return;
    this.#value = next;
    this.#signal.notify();
  }

  peek(): T {
    return this.#value;
  }
}
