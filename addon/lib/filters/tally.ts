import type { Dictionary } from '../support/objects';
import { ownValue } from '../support/objects';
import type { Scalar, ValueCount } from './types';
import { isScalar, keyOf } from './values';

export function columnOf(
  features: Iterable<{ properties?: Dictionary | null }>,
  column: string,
): Scalar[] {
  return Array.from(
    features,
    ({ properties }) => ownValue<unknown>(properties, column) ?? null,
  ).filter(isScalar);
}

/** Adds up the counts of equal values. */
export class Tally {
  readonly #byKey = new Map<string | null, ValueCount>();

  /** One entry per value, in the order of their first appearance. */
  get entries(): ValueCount[] {
    return [...this.#byKey.values()];
  }

  add({ value, count }: ValueCount): void {
    const key = keyOf(value);
    const known = this.#byKey.get(key);
    if (!known) return void this.#byKey.set(key, { value, count });
    const isCounted = known.count !== undefined && count !== undefined;
    known.count = isCounted ? known.count! + count : undefined;
  }
}

/** A comparison that puts numbers by size, then text as people sort it, and `null` last. */
export function valueOrder(): (a: ValueCount, b: ValueCount) => number {
  const collator = new Intl.Collator(undefined, { numeric: true });
  const rank = (value: Scalar): number =>
    value === null ? 2 : Number(typeof value !== 'number');
  return ({ value: a }, { value: b }) =>
    rank(a) - rank(b) ||
    (typeof a === 'number'
      ? a - Number(b)
      : collator.compare(String(a), String(b)));
}

/** One entry per value, in `valueOrder`. */
export function tally(entries: Iterable<ValueCount>): ValueCount[] {
  const counts = new Tally();
  for (const entry of entries) counts.add(entry);
  return counts.entries.sort(valueOrder());
}
