import type { Runtime } from '../../lib/support/runtime';
import type { HistoryMode } from './types';

/** Safari allows 100 history writes in 30 seconds. This gap allows at most 75. */
const REPLACE_GAP_MS = 400;

interface Target<Item> {
  /** While this is true, everything waits for `resume`. */
  isBusy(): boolean;
  write(items: Item[], history: HistoryMode): void;
}

/** Gathers changes into few history writes. The last value always lands. */
export class WriteQueue<Item> {
  readonly #runtime: Runtime;
  readonly #target: Target<Item>;
  readonly #waiting = { push: new Set<Item>(), replace: new Set<Item>() };
  #cancelTimer: (() => void) | undefined;
  #freeAt = -Infinity;

  constructor(runtime: Runtime, target: Target<Item>) {
    this.#runtime = runtime;
    this.#target = target;
  }

  get items(): Item[] {
    return [...this.#waiting.replace, ...this.#waiting.push];
  }

  has(item: Item): boolean {
    return this.#waiting.push.has(item) || this.#waiting.replace.has(item);
  }

  /** The item waits for `resume` or `flush`. */
  add(item: Item, history: HistoryMode): void {
    this.#waiting[history].add(item);
  }

  delete(item: Item): void {
    const { push, replace } = this.#waiting;
    push.delete(item);
    replace.delete(item);
    if (push.size + replace.size === 0) this.#cancelTimer?.();
  }

  /** Writes what is waiting, now. */
  flush(): void {
    const { push, replace } = this.#waiting;
    if (this.#target.isBusy()) return this.#cancelTimer?.();
    this.flushOverdue();
    this.#send([replace, push], push.size > 0 ? 'push' : 'replace');
  }

  /** Writes the changes that only the rate limit held back, as they belong to the current entry. */
  flushOverdue(): void {
    const { push, replace } = this.#waiting;
    if (!this.#cancelTimer && (push.size > 0 || this.#gap <= 0)) return;
    this.#cancelTimer?.();
    this.#send([replace], 'replace');
  }

  /** Writes now, or when its turn comes. With `hasEntry`, the current entry is new and takes everything. */
  resume(hasEntry: boolean): void {
    const { push, replace } = this.#waiting;
    if (push.size + replace.size === 0) return;
    if (hasEntry) {
      for (const item of push) replace.add(item);
      push.clear();
    }
    if (hasEntry || push.size > 0 || this.#gap <= 0) this.flush();
    else if (!this.#target.isBusy()) this.#flushLater();
  }

  get #gap(): number {
    return this.#freeAt - performance.now();
  }

  #send(sets: Set<Item>[], history: HistoryMode): void {
    const items = sets.flatMap((set) => [...set]);
    if (items.length === 0) return;
    try {
      this.#target.write(items, history);
      if (history === 'replace')
        this.#freeAt = performance.now() + REPLACE_GAP_MS;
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
    const timer = setTimeout(() => this.flush(), this.#gap);
    this.#cancelTimer = () => {
      this.#cancelTimer = undefined;
      clearTimeout(timer);
      release();
    };
  }
}
