/** The window is a little over a second, as requests may bunch up on their way to the server. */
const WINDOW_MS = 1100;
const LONGEST_PAUSE_MS = 30_000;

/** Lets callers through in order, a fixed number each second. */
export class RateLimit {
  readonly #perSecond: number;
  readonly #starts: number[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  #pausedUntil = 0;

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  /**
   * Resolves when the caller may send its request. A caller that aborts while
   * it waits uses no turn.
   */
  turn(signal: AbortSignal): Promise<void> {
    const turn = this.#queue.then(async () => {
      while (this.#wait > 0) await sleep(this.#wait, signal);
      signal.throwIfAborted();
      this.#starts.push(performance.now());
      if (this.#starts.length > this.#perSecond) this.#starts.shift();
    });
    this.#queue = turn.catch(() => undefined);
    return turn;
  }

  /**
   * Pauses for the response's Retry-After, or for `otherwiseMs` if the server
   * does not expose that header.
   */
  pauseAsAsked(response: Response, otherwiseMs: number): void {
    const asked = Number(response.headers.get('Retry-After')) * 1000;
    const ms = Math.min(asked > 0 ? asked : otherwiseMs, LONGEST_PAUSE_MS);
    this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + ms);
  }

  get #wait(): number {
    const isFull = this.#starts.length >= this.#perSecond;
    const free = isFull ? this.#starts[0]! + WINDOW_MS : 0;
    return Math.max(free, this.#pausedUntil) - performance.now();
  }
}

function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const timer = setTimeout(resolve, ms);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(signal.reason as Error);
    });
  });
}
