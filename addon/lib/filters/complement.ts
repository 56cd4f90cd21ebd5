// A multi-select's value can list either the values that it keeps or those that it leaves out.
import type { Exclusion, Scalar } from './types';
import { keyOf } from './values';

/**
 * A list of up to this many characters is never turned into an exclusion, as
 * people and apps read a list more easily.
 */
const SHORT = 100;

export function without(
  values: readonly Scalar[],
  unwanted: readonly Scalar[],
): Scalar[] {
  const keys = new Set(unwanted.map(keyOf));
  return values.filter((value) => !keys.has(keyOf(value)));
}

/**
 * Expresses `kept` as an exclusion from `all`. Undefined unless `kept` is long
 * and the exclusion is shorter.
 */
export function shorterComplement(
  kept: readonly Scalar[],
  all: readonly Scalar[],
): Exclusion | undefined {
  const except = without(all, kept);
  const { length } = kept.join();
  return length > SHORT && except.join().length < length
    ? { except }
    : undefined;
}
