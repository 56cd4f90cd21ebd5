import { isEqual } from '../../lib/support/objects';
import type { Test } from './types';

/**
 * Narrows a range by the one tested before it, so that `x < 1`, `x < 5` reads
 * as "under 1" and "1 to 5".
 */
export function after(previous: Test | undefined, test: Test): Test {
  if (previous?.is !== 'range' || test.is !== 'range') return test;
  if (!isEqual(previous.input, test.input)) return test;
  const { from, to } = previous;
  if (to && !test.from && to.value < (test.to?.value ?? Infinity)) {
    return { ...test, from: { ...to, isIncluded: !to.isIncluded } };
  }
  if (from && !test.to && from.value > (test.from?.value ?? -Infinity)) {
    return { ...test, to: { ...from, isIncluded: !from.isIncluded } };
  }
  return test;
}

/**
 * The test for the features that pass none of `tests`. It is the last range if
 * the tests leave no gap, and otherwise "other".
 */
export function remainder(tests: Test[]): Test {
  const [first] = tests;
  const input = tests.every((test) => isEqual(test.input, first?.input))
    ? first?.input
    : undefined;
  if (!input || first?.is !== 'range' || (first.from && first.to))
    return { is: 'other', input };
  const [start, end] = first.to
    ? (['from', 'to'] as const)
    : (['to', 'from'] as const);
  let edge = first[end];
  for (const test of tests.slice(1)) {
    const meets =
      test.is === 'range' &&
      edge &&
      isEqual(test[start], { ...edge, isIncluded: !edge.isIncluded });
    edge = meets ? test[end] : undefined;
  }
  return edge
    ? { is: 'range', input, [start]: { ...edge, isIncluded: !edge.isIncluded } }
    : { is: 'other', input };
}
