import { numberOf, type Dictionary } from '../support/objects';
import { conditionOf, type Comparison } from './condition';
import { firstDayOf, lastDayOf, periodOfText } from './days';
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
    if (number !== undefined) {
      return spans.some((span) => span.every((side) => passes(number, side)));
    }
    const period = days && typeof value === 'string' && periodOfText(value);
    if (!period) return false;
    return lastDayOf(period) >= days.from && firstDayOf(period) <= days.to;
  };
}

function passes(number: number, [operator, bound]: Comparison): boolean {
  if (number === bound) return operator.endsWith('=');
  return operator.startsWith('>') === number > bound;
}
