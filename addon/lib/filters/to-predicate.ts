import { isCompact, readDate } from '../dates/read-date';
import { numberOf, type Dictionary } from '../support/objects';
import { conditionOf, holdsDates, type Comparison } from './condition';
import type { ActiveFilter, Scalar } from './types';

/** A function that says whether the filter keeps a row, or a feature's properties. */
export function filterToPredicate(
  filter: ActiveFilter,
): (row: Dictionary) => boolean {
  const condition = conditionOf(filter);
  const read = (row: Dictionary): Scalar =>
    Object.hasOwn(row, filter.column)
      ? ((row[filter.column] ?? null) as Scalar)
      : null;

  if (condition.kind === 'values') {
    const texts = new Set(condition.texts);
    return (row) => {
      const value = read(row);
      return value === null
        ? condition.keepsNull
        : texts.has(String(value)) !== condition.isNegated;
    };
  }

  const { spans, days } = condition;
  return (row) => {
    const value = read(row);
    const number = numberOf(value);
    if (days && (number === undefined || isCompact(number, filter.dateFormat)))
      return holdsDates(days, readDate(value, filter));
    return (
      number !== undefined &&
      spans.some((span) => span.every((side) => passes(number, side)))
    );
  };
}

function passes(number: number, [operator, bound]: Comparison): boolean {
  if (number === bound) return operator.endsWith('=');
  return operator.startsWith('>') === number > bound;
}
