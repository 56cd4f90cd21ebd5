// Filters go to tipg as CQL2 JSON, because its text parsers cannot read an apostrophe in a value.
import { isDictionary, isList } from '../support/objects';
import {
  cqlAlternatives,
  plainDecimal,
  type CqlLiteral,
  type CqlTest,
} from './cql-tests';
import type { ActiveFilter } from './types';

/** Any part of a CQL2 JSON expression. */
export type Cql2 = string | number | boolean | object;

const MOST_ALTERNATIVES = 16;
/** Leaves room for the rest of a URL under the usual limit of 8 kB. */
const LONGEST_IN_URL = 7000;

export function operation(op: string, ...args: Cql2[]): Cql2 {
  return { op, args };
}

/** Joins with `and` or `or`, which each need at least two arguments. */
export function joined(op: 'and' | 'or', args: Cql2[]): Cql2 {
  return args.length === 1 ? args[0]! : operation(op, ...args);
}

export function filterToCql2(filter: ActiveFilter): Cql2 {
  const column = { property: filter.column };
  const alternatives = cqlAlternatives(filter).map((tests) =>
    joined(
      'and',
      tests.map((test) => testJson(column, test)),
    ),
  );
  return joined('or', alternatives);
}

/**
 * The JSON of a filter that keeps the rows that meet all of `conditions`.
 *
 * Before 0.6, the `cql2` library under tipg writes SQL without parentheses, even from JSON.
 * So no OR may stand inside an AND: `(a OR b) AND c` is sent as `a AND c OR b AND c`.
 * Where that grows too long, it is sent as `true IN (a, b) AND c`, which only `cql2` reads.
 */
export function allOfCql2(conditions: Cql2[]): string {
  const choices = conditions
    .flatMap((condition) => operandsOf('and', condition))
    .map((condition) => operandsOf('or', condition));
  const compact = jsonText(joined('and', choices.map(anyAsList)));
  const count = choices.reduce((count, { length }) => count * length, 1);
  if (count > MOST_ALTERNATIVES) return compact;

  const alternatives = combinations(choices).map((all) => joined('and', all));
  const spread = jsonText(joined('or', alternatives));
  const fits = encodeURIComponent(spread).length <= LONGEST_IN_URL;
  return fits || choices.length === 1 ? spread : compact;
}

function testJson(column: Cql2, test: CqlTest): Cql2 {
  if ('values' in test) {
    const isIn = operation('in', column, test.values.map(literalJson));
    return test.operator === 'IN' ? isIn : operation('not', isIn);
  }
  if ('value' in test)
    return operation(test.operator, column, literalJson(test.value));
  const isNull = operation('isNull', column);
  return test.operator === 'IS NULL' ? isNull : operation('not', isNull);
}

function literalJson(value: CqlLiteral): Cql2 {
  return typeof value === 'object'
    ? { timestamp: `${value.day}T00:00:00Z` }
    : value;
}

function operandsOf(op: 'and' | 'or', node: Cql2): Cql2[] {
  if (!isDictionary(node) || node['op'] !== op || !isList(node['args']))
    return [node];
  return (node['args'] as Cql2[]).flatMap((arg) => operandsOf(op, arg));
}

function anyAsList(alternatives: Cql2[]): Cql2 {
  return alternatives.length === 1
    ? alternatives[0]!
    : operation('in', true, alternatives);
}

/** Every way to take one item from each list. */
function combinations(lists: Cql2[][]): Cql2[][] {
  return lists.reduce<Cql2[][]>(
    (starts, list) =>
      starts.flatMap((start) => list.map((item) => [...start, item])),
    [[]],
  );
}

/** Works as `JSON.stringify` does, but writes every number without an exponent. */
function jsonText(node: Cql2): string {
  return JSON.stringify(node).replace(
    /"(?:[^"\\]|\\.)*"|([\d.]+e[-+]\d+)/g,
    (text, number?: string) => (number ? plainDecimal(Number(number)) : text),
  );
}
