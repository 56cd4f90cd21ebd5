// These tests describe a filter in the terms that CQL text and CQL2 JSON share.
import { isList } from '../support/objects';
import { shiftDay, spanIn, type Comparison } from './condition';
import { FIRST_DAY, LAST_DAY } from './days';
import type { ActiveFilter, Range, Scalar } from './types';
import { isExclusion } from './values';

/** The first instant of a day, `YYYY-MM-DD`. */
export interface Midnight {
  day: string;
}

export type CqlLiteral = string | number | boolean | Midnight;

export type CqlTest =
  | { operator: 'IS NULL' | 'IS NOT NULL' }
  | { operator: 'IN' | 'NOT IN'; values: CqlLiteral[] }
  | { operator: '=' | '<>' | Comparison[0]; value: CqlLiteral };

/** A row is kept when it passes every test of any one alternative. */
export function cqlAlternatives(filter: ActiveFilter): CqlTest[][] {
  if (isExclusion(filter.value)) return exclusionTests(filter.value.except);
  return isList(filter.value)
    ? valueTests(filter.value as Scalar[])
    : [boundTests(filter)];
}

function valueTests(values: Scalar[]): CqlTest[][] {
  // CQL has no empty list and pg_tileserv refuses a bare `false`, so a
  // contradiction stands for "no rows".
  if (values.length === 0)
    return [[{ operator: 'IS NULL' }, { operator: 'IS NOT NULL' }]];

  // A CQL list holds either texts or numbers, and never booleans.
  const lists = [
    values.filter((value) => typeof value === 'string'),
    values.filter((value) => typeof value === 'number'),
  ].filter((list) => list.length > 0);
  const singles = values.flatMap((value): CqlTest | [] => {
    if (value === null) return { operator: 'IS NULL' };
    return typeof value === 'boolean' ? { operator: '=', value } : [];
  });
  return [
    ...lists.map((list): CqlTest => ({ operator: 'IN', values: list })),
    ...singles,
  ].map((test) => [test]);
}

/** As in SQL, a row with no value fails `NOT IN` and `<>`, so it needs an alternative of its own. */
function exclusionTests(except: readonly Scalar[]): CqlTest[][] {
  const values = except.filter((value) => value !== null);
  const unlisted: CqlTest[] =
    values.length > 0
      ? valueTests(values).flat().map(opposite)
      : [{ operator: 'IS NOT NULL' }];
  return except.includes(null)
    ? [unlisted]
    : [unlisted, [{ operator: 'IS NULL' }]];
}

function opposite(test: CqlTest): CqlTest {
  if ('values' in test) return { ...test, operator: 'NOT IN' };
  return 'value' in test
    ? { ...test, operator: '<>' }
    : { operator: 'IS NOT NULL' };
}

function boundTests({ value, dateFormat = 'iso' }: ActiveFilter): CqlTest[] {
  const { from, to } = value as Range;
  type Bound = [Comparison[0], CqlLiteral];
  const given = (low: Bound, high: Bound): CqlTest[] =>
    [
      ...(from === undefined ? [] : [low]),
      ...(to === undefined ? [] : [high]),
    ].map(([operator, value]) => ({ operator, value }));
  if (typeof (from ?? to) === 'number')
    return given(['>=', Number(from)], ['<=', Number(to)]);

  const days = { from: String(from ?? FIRST_DAY), to: String(to ?? LAST_DAY) };
  if (dateFormat !== 'iso') return given(...spanIn(dateFormat, days));
  return given(
    ['>=', { day: days.from }],
    ['<', { day: shiftDay(days.to, 1) }],
  );
}

/** A number's digits with no exponent, as the servers' parsers refuse `1e-7`. */
export function plainDecimal(number: number): string {
  const parts = /^(-?)(\d)\.?(\d*)e(.+)$/.exec(String(number));
  if (!parts) return String(number);
  const [, sign = '', first = '', rest = '', power] = parts;
  const exponent = Number(power);
  return exponent < 0
    ? `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`
    : `${sign}${first}${rest.padEnd(exponent, '0')}`;
}
