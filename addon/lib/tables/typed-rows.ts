import type { Pacer } from '../support/pacer';
import { counted } from './errors';
import { ColumnTyper, type Typing } from './type-column';
import type { Grid, Row, Value } from './types';

/** A table of hundreds of columns would otherwise bury the map under its warnings. */
const MOST_WARNINGS = 8;
/** The number of a column's distinct values that are remembered. */
const MOST_SHARED = 20_000;

/** Turns some columns, each given as its key and index, into rows. It empties them in the grid. */
export async function typedRows(
  grid: Grid,
  columns: [key: string, index: number][],
  pacer: Pacer,
  typing: Typing,
): Promise<Row[]> {
  const warnings: string[] = [];
  const typer = new ColumnTyper(grid, pacer, {
    ...typing,
    onWarning: (warning) => warnings.push(warning),
  });
  const count = grid.columns[0]?.length ?? 0;
  const keys = columns.map(([key]) => key);
  const rows = await blankRows(count, keys, pacer.until(0.55));
  for (const [done, [key, index]] of columns.entries()) {
    pacer.until(0.55 + (0.3 * (done + 1)) / columns.length);
    const share = sharer();
    await typer.take(index, (value, at) => (rows[at]![key] = share(value)));
  }
  const more = warnings.splice(MOST_WARNINGS).length;
  if (more > 0)
    warnings.push(`Left out ${counted(more, 'more warning')} about columns.`);
  for (const warning of warnings) typing.onWarning?.(warning);
  return rows;
}

/** Returns a function that swaps a value for an equal one that it has seen, so that rows share its memory. */
function sharer(): (value: Value) => Value {
  const seen = new Map<Value, Value>();
  return (value) => {
    // A whole number takes no memory of its own.
    if (Number.isInteger(value)) return value;
    const twin = seen.get(value);
    if (twin === undefined && seen.size < MOST_SHARED) seen.set(value, value);
    return twin ?? value;
  };
}

async function blankRows(
  count: number,
  keys: string[],
  pacer: Pacer,
): Promise<Row[]> {
  // JavaScript engines give a parsed object, and its copies, their most compact layout.
  const nulls = Object.fromEntries(keys.map((key) => [key, null]));
  const blank = JSON.parse(JSON.stringify(nulls)) as Row;
  const rows = new Array<Row>(count);
  await pacer.each(rows, (_, at) => void (rows[at] = { ...blank }));
  return rows;
}
