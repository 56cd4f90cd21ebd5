interface Shared<Value> {
  answer: Promise<Value>;
  controller: AbortController;
  waiting: number;
  isAnswered: boolean;
  /** The time is from the wall clock, which keeps running while the computer sleeps. */
  startedAt: number;
}

const CACHE_SIZE = 100;

/**
 * Gives equal requests one answer. Work is aborted when the last caller
 * leaves. Answers are cached; failures are not.
 */
export class SharedRequests<Value> {
  readonly #byKey = new Map<string, Shared<Value>>();
  readonly #lifetimeMs: number;

  constructor(lifetimeMs = Infinity) {
    this.#lifetimeMs = lifetimeMs;
  }

  async get(
    key: string,
    signal: AbortSignal,
    start: (signal: AbortSignal) => Promise<Value>,
  ): Promise<Value> {
    signal.throwIfAborted();
    const age = Date.now() - (this.#byKey.get(key)?.startedAt ?? 0);
    if (age > this.#lifetimeMs) this.expire(key);
    const shared = this.#byKey.get(key) ?? this.#start(key, start);
    const leave = (): void => {
      if (--shared.waiting > 0 || shared.isAnswered) return;
      this.#drop(key, shared);
      shared.controller.abort();
    };

    shared.waiting++;
    signal.addEventListener('abort', leave);
    try {
      return await shared.answer;
    } finally {
      signal.removeEventListener('abort', leave);
    }
  }

  /** Forgets a cached answer. A request that is still running is kept, as its answer will be fresh. */
  expire(key: string): void {
    if (this.#byKey.get(key)?.isAnswered) this.#byKey.delete(key);
  }

  #start(
    key: string,
    start: (signal: AbortSignal) => Promise<Value>,
  ): Shared<Value> {
    const controller = new AbortController();
    const answer = start(controller.signal);
    const shared = {
      answer,
      controller,
      waiting: 0,
      isAnswered: false,
      startedAt: Date.now(),
    };
    answer.then(
      () => (shared.isAnswered = true),
      () => this.#drop(key, shared),
    );

    const [oldest] = this.#byKey.keys();
    if (this.#byKey.size >= CACHE_SIZE) this.#byKey.delete(oldest!);
    this.#byKey.set(key, shared);
    return shared;
  }

  #drop(key: string, shared: Shared<Value>): void {
    if (this.#byKey.get(key) === shared) this.#byKey.delete(key);
  }
}
