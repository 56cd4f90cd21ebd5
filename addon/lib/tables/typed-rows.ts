import type { Pacer } from '../support/pacer';
import { ColumnTyper } from './type-column';
import type { DecimalMark, Grid, Row, Value } from './types';

interface Typing {
  decimal?: DecimalMark;
  /**
   * If this is given, a column with an ambiguous decimal mark is reported here
   * and kept as text, instead of throwing.
   */
  onUnclear?: (error: Error) => void;
}

/** Turns some columns, each given as its key and index, into rows. It empties them in the grid. */
export async function typedRows(
  grid: Grid,
  columns: [key: string, index: number][],
  pacer: Pacer,
  { decimal, onUnclear }: Typing,
): Promise<Row[]> {
  const typer = new ColumnTyper(grid, pacer, decimal);
  const count = grid.columns[0]?.length ?? 0;
  const typed: Value[][] = [];
  for (const [, index] of columns) {
    pacer.until(0.5 + (0.25 * (typed.length + 1)) / columns.length);
    typed.push(await typer.take(index, onUnclear));
  }

  // Each row is a copy of one object, so that the JavaScript engine gives them
  // all one compact layout.
  const blank: Row = Object.fromEntries(columns.map(([key]) => [key, null]));
  const keys = columns.map(([key]) => key);
  const rows = new Array<Row>(count);
  await pacer.until(0.85).each(rows, (_, at) => {
    const row = (rows[at] = { ...blank });
    keys.forEach((key, column) => (row[key] = typed[column]![at] ?? null));
  });
  return rows;
}
