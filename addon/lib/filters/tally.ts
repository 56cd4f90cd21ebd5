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

/** One entry per value, sorted: numbers by size, text as people sort it, `null` last. */
export function tally(entries: Iterable<ValueCount>): ValueCount[] {
  const byKey = new Map<string | null, ValueCount>();
  for (const { value, count } of entries) {
    const known = byKey.get(keyOf(value)) ?? { value, count: 0 };
    const isCounted = known.count !== undefined && count !== undefined;
    byKey.set(keyOf(value), {
      value: known.value,
      count: isCounted ? known.count! + count : undefined,
    });
  }

  const collator = new Intl.Collator(undefined, { numeric: true });
  const rank = (value: Scalar): number =>
    value === null ? 2 : Number(typeof value !== 'number');
  return [...byKey.values()].sort(
    ({ value: a }, { value: b }) =>
      rank(a) - rank(b) ||
      (typeof a === 'number'
        ? a - Number(b)
        : collator.compare(String(a), String(b))),
  );
}
