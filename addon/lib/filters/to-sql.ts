// A column's type is unknown here, so these conditions cast it to text and tell
// numbers from dates by pattern.
import { numberOf } from '../support/objects';
import {
  conditionOf,
  type RangeCondition,
  type ValuesCondition,
} from './condition';
import { bareQuery, quoteName, quoteText, subquery } from './sql-text';
import type { ActiveFilter } from './types';

const NUMBER = '^[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?$';
const DATE = '^[0-9]{4}-[0-9]{2}';
const WITH_OFFSET = `${DATE}-[0-9]{2}[T ][0-9]{2}:[0-9:.]+[+-][0-9:]+$`;

/** A PostgreSQL condition that keeps the rows that the filter keeps. */
export function filterToSql(filter: ActiveFilter): string {
  const condition = conditionOf(filter);
  const column = quoteName(filter.column);
  const alternatives =
    condition.kind === 'values'
      ? valuesSql(column, condition)
      : rangeSql(column, condition);
  return `(${alternatives.join(' OR ') || 'FALSE'})`;
}

export function filteredQuery(
  sql: string,
  filters: readonly ActiveFilter[],
): string {
  if (filters.length === 0) return bareQuery(sql);
  const where = filters.map(filterToSql).join(' AND ');
  return `SELECT * FROM ${subquery(sql)} WHERE ${where}`;
}

/** The column as a number, or NULL. */
export function numberSql(column: string): string {
  return `(CASE WHEN ${column}::text ~ '${NUMBER}' THEN ${column}::text::numeric END)`;
}

/** The column's day in UTC, or its month, as ISO text; or NULL. */
export function periodSql(column: string): string {
  const text = `${column}::text`;
  const inUtc = `to_char(${text}::timestamptz AT TIME ZONE 'UTC', 'YYYY-MM-DD')`;
  return `(CASE WHEN ${text} ~ '${WITH_OFFSET}' THEN ${inUtc} WHEN ${text} ~ '${DATE}' THEN left(${text}, 10) END COLLATE "C")`;
}

function valuesSql(
  column: string,
  { texts, isNegated, keepsNull }: ValuesCondition,
): string[] {
  // PostgreSQL text cannot hold NUL, so no row has such a value.
  const possible = texts.filter((text) => !text.includes('\0'));
  // JavaScript and PostgreSQL write numbers such as 1.50 and 1e-07 differently,
  // so numbers are also compared as JSON.
  const numbers = possible.filter(
    (text) => String(numberOf(text) ?? '') === text && text,
  );
  const isIn = (subject: string, list: string[]): string[] =>
    list.length > 0
      ? [`${subject} IN (${list.map(quoteText).join(', ')})`]
      : [];

  const listed = [
    ...isIn(`${column}::text`, possible),
    ...isIn(`to_jsonb(${column})`, numbers),
  ];
  const unlisted =
    listed.length > 0
      ? `NOT (${listed.join(' OR ')})`
      : `${column} IS NOT NULL`;
  return [
    ...(isNegated ? [unlisted] : listed),
    ...(keepsNull ? [`${column} IS NULL`] : []),
  ];
}

function rangeSql(column: string, { spans, days }: RangeCondition): string[] {
  const number = numberSql(column);
  const alternatives = spans.map((span) =>
    span
      .map(([operator, bound]) => `${number} ${operator} ${bound}`)
      .join(' AND '),
  );
  if (!days) return alternatives;

  const period = periodSql(column);
  const from = `left(${quoteText(days.from)}, length(${period}))`;
  return [
    `${period} BETWEEN ${from} AND ${quoteText(days.to)}`,
    ...alternatives,
  ];
}
