import { fold } from './fold';
import { ownValue } from './objects';

/** After a pause this long, the next letter starts a new search. */
const TYPING_GAP_MS = 700;

export interface ListLayout {
  /** Whether an arrow at one end of the list goes to the other end. */
  wraps?: boolean;
  /** How far Page Up and Page Down move. Without it, they are left to the browser. */
  page?: number;
  /** The keys that go back and forward by one. Defaults to the up and down arrows. */
  arrows?: readonly [back: string, forward: string];
}

/** The index that an arrow, Home, End or a page key moves to. Undefined for any other key. */
export function indexAfter(
  key: string,
  current: number,
  count: number,
  { wraps, page, arrows = ['ArrowUp', 'ArrowDown'] }: ListLayout = {},
): number | undefined {
  const last = count - 1;
  const wanted = ownValue(
    {
      [arrows[0]]: wraps && current <= 0 ? last : current - 1,
      [arrows[1]]: wraps && current >= last ? 0 : current + 1,
      Home: 0,
      End: last,
      ...(page && { PageUp: current - page, PageDown: current + page }),
    },
    key,
  );
  return wanted === undefined ? undefined : Math.max(0, Math.min(wanted, last));
}

type Key = Pick<
  KeyboardEvent,
  'key' | 'timeStamp' | 'ctrlKey' | 'metaKey' | 'altKey'
>;

/** Moves through a list as `indexAfter` does, and also by typing the start of a label. */
export class ListKeys {
  readonly #layout: ListLayout;
  #typed = '';
  #typedAt = -Infinity;

  constructor(layout: ListLayout = {}) {
    this.#layout = layout;
  }

  /** Whether a key pressed at `now` would continue a search. */
  isTyping(now: number): boolean {
    return this.#typed !== '' && now - this.#typedAt < TYPING_GAP_MS;
  }

  reset(): void {
    this.#typed = '';
  }

  /** The index to move to. Undefined for a key that does not move. */
  next(
    event: Key,
    labels: readonly string[],
    current: number,
  ): number | undefined {
    const { key, timeStamp } = event;
    if (key === 'Shift') return undefined;
    const typed = this.isTyping(timeStamp) ? this.#typed : '';
    this.reset();
    // AltGr, which types letters, is reported as Ctrl and Alt together.
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if ([...key].length !== 1 || isShortcut)
      return indexAfter(key, current, labels.length, this.#layout);

    const text = typed + fold(key);
    const find = (prefix: string, from: number): number | undefined =>
      labels
        .map((_, step) => (Math.max(from, 0) + step) % labels.length)
        .find((at) => fold(labels[at]!).startsWith(prefix));
    // A space is left to the caller, unless it continues a label.
    if (key === ' ' && (!typed || find(text, current) === undefined))
      return undefined;

    this.#typed = text;
    this.#typedAt = timeStamp;
    // Repeating one letter steps through the labels that start with it.
    const isOneLetter = new Set(text).size === 1;
    const found = isOneLetter
      ? find(fold(key), current + 1)
      : find(text, current);
    return found ?? current;
  }
}
