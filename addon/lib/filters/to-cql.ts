import {
  cqlAlternatives,
  plainDecimal,
  type CqlLiteral,
  type CqlTest,
} from './cql-tests';
import { quoteName } from './sql-text';
import type { ActiveFilter } from './types';

/**
 * The dialects differ in how they write a date. `cql` is pg_tileserv's, and
 * `cql2` is the standard's.
 */
export type CqlDialect = 'cql' | 'cql2';

/** A CQL condition. CQL cannot cast, so values must have the column's own type. */
export function filterToCql(
  filter: ActiveFilter,
  dialect: CqlDialect = 'cql',
): string {
  const column = quoteName(filter.column);
  const alternatives = cqlAlternatives(filter).map((tests) =>
    tests.map((test) => `${column} ${testText(test, dialect)}`).join(' AND '),
  );
  return `(${alternatives.join(' OR ')})`;
}

function testText(test: CqlTest, dialect: CqlDialect): string {
  const text = (value: CqlLiteral): string => literalText(value, dialect);
  if ('values' in test)
    return `${test.operator} (${test.values.map(text).join(',')})`;
  return 'value' in test
    ? `${test.operator} ${text(test.value)}`
    : test.operator;
}

function literalText(value: CqlLiteral, dialect: CqlDialect): string {
  if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
  if (typeof value === 'number') return plainDecimal(value);
  if (typeof value === 'boolean') return String(value);
  return dialect === 'cql' ? value.day : `TIMESTAMP('${value.day}T00:00:00Z')`;
}
