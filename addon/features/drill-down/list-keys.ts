import { fold } from '../../lib/support/fold';

const PAGE = 10;
const TYPING_GAP_MS = 700;

/** Moves through a list by the keys of a listbox, and by typing a name. */
export class ListKeys {
  #typed = '';
  #typedAt = -Infinity;

  /** Whether a space would be part of a name. */
  isTyping(now: number): boolean {
    return now - this.#typedAt < TYPING_GAP_MS;
  }

  reset(): void {
    this.#typedAt = -Infinity;
  }

  /** The index to go to; nothing for a key that is not ours. */
  next(
    { key, timeStamp }: Pick<KeyboardEvent, 'key' | 'timeStamp'>,
    labels: readonly string[],
    current: number,
  ): number | undefined {
    const moved = {
      ArrowDown: current + 1,
      ArrowUp: current - 1,
      PageDown: current + PAGE,
      PageUp: current - PAGE,
      Home: 0,
      End: Infinity,
    }[key];
    if (moved !== undefined) {
      this.reset();
      return Math.max(0, Math.min(moved, labels.length - 1));
    }
    if ([...key].length !== 1) return undefined;

    const letter = fold(key);
    const goesOn = this.isTyping(timeStamp);
    this.#typed = goesOn ? this.#typed + letter : letter;
    this.#typedAt = timeStamp;
    // One letter, pressed again and again, steps through the names that it begins.
    const steps = [...this.#typed].every((each) => each === letter);
    const start = steps ? letter : this.#typed;
    const matches = labels.flatMap((label, at) =>
      fold(label).startsWith(start) ? at : [],
    );
    const from = current + Number(steps);
    return matches.find((at) => at >= from) ?? matches[0] ?? current;
  }
}
