import { fold } from '../../lib/support/fold';

/** A pause this long starts a new search. */
const TYPING_MS = 600;

type Key = Pick<
  KeyboardEvent,
  'key' | 'timeStamp' | 'ctrlKey' | 'metaKey' | 'altKey'
>;

/** Where the arrows, Home, End and typed letters take the focus. */
export class KeyMoves {
  #typed = '';
  #typedAt = -Infinity;

  /** An index of `labels`, or nothing for a key that is not for moving. */
  next(event: Key, labels: string[], current: number): number | undefined {
    const { key, timeStamp } = event;
    const count = labels.length;
    const typed = timeStamp - this.#typedAt < TYPING_MS ? this.#typed : '';
    this.#typed = '';
    if (key === 'ArrowDown') return (current + 1) % count;
    if (key === 'ArrowUp') return (current > 0 ? current : count) - 1;
    if (key === 'Home') return 0;
    if (key === 'End') return count - 1;
    if (key === 'Shift') this.#typed = typed;
    // AltGr, which types letters, reads as Ctrl and Alt together.
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if ([...key].length !== 1 || isShortcut) return undefined;

    const text = typed + fold(key);
    const find = (prefix: string, from: number): number | undefined =>
      labels
        .map((_, step) => (Math.max(from, 0) + step) % count)
        .find((at) => fold(labels[at]!).startsWith(prefix));
    // A space chooses the item, unless it goes on with a label.
    if (key === ' ' && (!typed || find(text, current) === undefined))
      return undefined;

    this.#typed = text;
    this.#typedAt = timeStamp;
    const isOneLetter = new Set(text).size === 1;
    const found = isOneLetter
      ? find(fold(key), current + 1)
      : find(text, current);
    return found ?? current;
  }
}
