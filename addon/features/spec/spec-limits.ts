import { isList, isPlain } from '../../lib/support/objects';

export const MOST_CHARACTERS = 50_000_000;
export const MOST_LEVELS = 100;
export const MOST_GROUPS = 10_000;

/** Short values count as this many characters, which spares turning them into text. */
const SHORT_VALUE = 5;
/** Smaller parts are quicker to measure again than to remember. */
const WORTH_KEEPING = 2000;

export interface Size {
  /** Roughly its length as JSON. */
  characters: number;
  levels: number;
}

/**
 * Gives up soon after `most` characters or `MOST_LEVELS`, so a loop does no
 * harm. Pass `known` only for data that nothing mutates.
 */
export function measure(
  value: unknown,
  most = MOST_CHARACTERS,
  known?: WeakMap<object, Size>,
): Size {
  const size = { characters: 0, levels: 0 };
  const isOver = (): boolean =>
    size.characters > most || size.levels > MOST_LEVELS;

  /** Returns the levels in `part`. */
  function add(part: unknown, depth: number): number {
    if (!isList(part) && !isPlain(part)) {
      size.characters +=
        typeof part === 'string' ? part.length + 3 : SHORT_VALUE;
      return 0;
    }
    const [start, kept] = [size.characters, known?.get(part)];
    let levels = kept?.levels ?? 1;
    size.characters += kept?.characters ?? 2;
    size.levels = Math.max(size.levels, depth + levels);
    if (kept) return levels;
    if (!isList(part))
      for (const key in part) size.characters += key.length + 3;
    for (const child of isList(part) ? part : Object.values(part)) {
      if (isOver()) return levels;
      levels = Math.max(levels, 1 + add(child, depth + 1));
    }
    const characters = size.characters - start;
    if (characters > WORTH_KEEPING && !isOver())
      known?.set(part, { characters, levels });
    return levels;
  }

  add(value, 0);
  return size;
}
