import type { Scalar } from '../filters/types';
import { isScalar } from '../filters/values';
import { unknownName } from '../support/errors';
import { isDictionary, isList, numberOf } from '../support/objects';
import { columnKey } from '../tables/column-key';
import type { Join, JoinRow } from './types';

/** Engines drop a feature id that is not a whole number, but keep a promoted property. */
export const ID_PROPERTY = 'jane_id';

/** The key under which a row holds a column. A table that was read from a file has normalised keys. */
function columnIn(row: JoinRow, column: string): string | undefined {
  if (Object.hasOwn(row, column)) return column;
  const key = columnKey(column);
  return Object.hasOwn(row, key) ? key : undefined;
}

export function cellIn(row: JoinRow | undefined, column: string): unknown {
  return row?.[columnIn(row, column) ?? column];
}

export function keyIn(row: JoinRow, column: string): string | undefined {
  const value = cellIn(row, column);
  return isScalar(value) && value !== null
    ? String(value).trim() || undefined
    : undefined;
}

/**
 * Reads a cell. Numeric text becomes a number unless a leading zero marks it as
 * a code, and a blank becomes `null`.
 */
export function valueIn(row: JoinRow | undefined, column: string): Scalar {
  const value = cellIn(row, column);
  if (!isScalar(value) || value === '') return null;
  return typeof value === 'string' && !/^0\d/.test(value)
    ? (numberOf(value) ?? value)
    : value;
}

/** The reason why these rows cannot be a join's table. Undefined when they can. */
export function rowsMistake(rows: unknown, join: Join): string | undefined {
  if (!isList(rows) || !rows.every(isDictionary))
    return 'expected a list of row objects';
  const [first] = rows;
  const missing = [join.key, ...join.columns].find(
    (column) => first && !rows.some((row) => columnIn(row, column)),
  );
  return missing && unknownName('column', missing, Object.keys(first!));
}
