// A multi-select can be said in two ways: by what it keeps, or by what it leaves out.
import type { Exclusion, Scalar } from './types';
import { keyOf } from './values';

/** In characters. A list this short stays a list, which people and apps read more easily. */
const SHORT = 100;

export function without(
  values: readonly Scalar[],
  unwanted: readonly Scalar[],
): Scalar[] {
  const keys = new Set(unwanted.map(keyOf));
  return values.filter((value) => !keys.has(keyOf(value)));
}

/** The rest of `all`, where `kept` is long and the rest is shorter. */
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
