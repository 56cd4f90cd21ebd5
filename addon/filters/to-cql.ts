import { isList } from '../support/objects';
import { spanIn } from './condition';
import { FIRST_DAY, LAST_DAY, shiftDay } from './days';
import { quoteName } from './sql-text';
import type { ActiveFilter, Range, Scalar } from './types';

/** They differ in how a date is written: `cql` is pg_tileserv's, `cql2` the standard's and tipg's. */
export type CqlDialect = 'cql' | 'cql2';

/** A CQL condition. CQL cannot cast, so values must have the column's own type. */
export function filterToCql(
  filter: ActiveFilter,
  dialect: CqlDialect = 'cql',
): string {
  const column = quoteName(filter.column);
  const condition = isList(filter.value)
    ? valuesCql(column, filter.value as Scalar[])
    : bounds(filter, dialect)
        .map((bound) => `${column} ${bound}`)
        .join(' AND ');
  return `(${condition})`;
}

function valuesCql(column: string, values: Scalar[]): string {
  const alternatives = values.flatMap((value) => {
    if (value === null) return `${column} IS NULL`;
    return typeof value === 'boolean' ? `${column} = ${value}` : [];
  });
  for (const type of ['number', 'string']) {
    const list = values.filter((value) => typeof value === type).map(literal);
    if (list.length > 0)
      alternatives.unshift(`${column} IN (${list.join(',')})`);
  }
  return (
    alternatives.join(' OR ') || `${column} IS NULL AND ${column} IS NOT NULL`
  );
}

function bounds(
  { value, dateFormat = 'iso' }: ActiveFilter,
  dialect: CqlDialect,
): string[] {
  const { from, to } = value as Range;
  const given = (low: string, high: string): string[] => [
    ...(from === undefined ? [] : [low]),
    ...(to === undefined ? [] : [high]),
  ];
  if (typeof (from ?? to) === 'number') return given(`>= ${from}`, `<= ${to}`);

  const days = { from: String(from ?? FIRST_DAY), to: String(to ?? LAST_DAY) };
  if (dateFormat !== 'iso') {
    const [low, high] = spanIn(dateFormat, days);
    return given(low.join(' '), high.join(' '));
  }
  const midnight = (day: string): string =>
    dialect === 'cql' ? day : `TIMESTAMP('${day}T00:00:00Z')`;
  return given(
    `>= ${midnight(days.from)}`,
    `< ${midnight(shiftDay(days.to, 1))}`,
  );
}

function literal(value: Scalar): string {
  return typeof value === 'string'
    ? `'${value.replaceAll("'", "''")}'`
    : String(value);
}
