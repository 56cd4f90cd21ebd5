import { Batch } from '../support/batch';
import type { Runtime } from '../support/runtime';
import type { HistoryMode } from './types';

/** Safari allows 100 history writes in 30 seconds. This makes at most 75. */
const REPLACE_GAP_MS = 400;

/** Returns how many history writes that took, if more than one. */
type Write<Item> = (items: Item[], history: HistoryMode) => number | void;

/** Gathers changes into few history writes. The last value always lands. */
export class WriteQueue<Item> {
  readonly #runtime: Runtime;
  readonly #write: Write<Item>;
  readonly #waiting = { push: new Set<Item>(), replace: new Set<Item>() };
  readonly #batch: Batch;
  #cancelTimer: (() => void) | undefined;
  #freeAt = -Infinity;

  constructor(runtime: Runtime, write: Write<Item>) {
    this.#runtime = runtime;
    this.#write = write;
    this.#batch = new Batch(runtime, () => this.#flush());
  }

  add(item: Item, history: HistoryMode): void {
    this.#waiting[history].add(item);
    if (history === 'push' || this.#gap <= 0) this.#batch.request();
    else this.#flushLater();
  }

  delete(item: Item): void {
    const { push, replace } = this.#waiting;
    push.delete(item);
    replace.delete(item);
    if (push.size + replace.size === 0) this.#cancelTimer?.();
  }

  /** Writes what is waiting, now. */
  flush(): void {
    this.#batch.cancel();
    this.#flush();
  }

  get #gap(): number {
    return this.#freeAt - performance.now();
  }

  #flush(): void {
    const { push, replace } = this.#waiting;
    // What waited belongs to the entry being left; what came with a push, to the new one.
    const hasWaited = this.#cancelTimer !== undefined;
    this.#cancelTimer?.();
    if (hasWaited || push.size === 0) this.#send([replace], 'replace');
    if (push.size > 0) this.#send([replace, push], 'push');
  }

  #send(sets: Set<Item>[], history: HistoryMode): void {
    const items = sets.flatMap((set) => [...set]);
    if (items.length === 0) return;
    try {
      const writes = this.#write(items, history) ?? 1;
      if (history === 'replace')
        this.#freeAt = performance.now() + writes * REPLACE_GAP_MS;
      for (const set of sets) set.clear();
    } catch (error) {
      // Safari throws once a page is over its limit, and relents later.
      if ((error as Error).name !== 'SecurityError') throw error;
      this.#freeAt = performance.now() + REPLACE_GAP_MS;
      this.#flushLater();
    }
  }

  #flushLater(): void {
    if (this.#cancelTimer) return;
    const release = this.#runtime.hold('URL write');
    const timer = setTimeout(() => this.#flush(), this.#gap);
    this.#cancelTimer = () => {
      this.#cancelTimer = undefined;
      clearTimeout(timer);
      release();
    };
  }
}
