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
  /** Reads state without following it, which spares each signal its storage. */
  untracked<Value>(read: () => Value): Value;
  /** Keeps tests waiting until the returned function is called. */
  hold(label: string): () => void;
}

/** Holds a tracked value, so that templates update when it changes. */
export class Cell<T> {
  #value: T;
  readonly #runtime: Runtime;
  /** Made on the first read, as most cells of a hidden group are never read. */
  #signal: Signal | undefined;

  constructor(runtime: Runtime, value: T) {
    this.#value = value;
    this.#runtime = runtime;
  }

  get value(): T {
    (this.#signal ??= this.#runtime.signal()).track();
    return this.#value;
  }

  set value(next: T) {
    if (Object.is(next, this.#value)) return;
    this.#value = next;
    this.#signal?.notify();
  }

  peek(): T {
    return this.#value;
  }
}
