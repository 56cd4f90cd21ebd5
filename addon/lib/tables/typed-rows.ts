import type { Pacer } from '../support/pacer';
import { counted } from './errors';
import { ColumnTyper, type Typing } from './type-column';
import type { Grid, Row, Value } from './types';

/** A table of hundreds of columns would otherwise bury the map under its warnings. */
const MOST_WARNINGS = 8;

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
  const typed: Value[][] = [];
  for (const [, index] of columns) {
    pacer.until(0.5 + (0.25 * (typed.length + 1)) / columns.length);
    typed.push(await typer.take(index));
  }
  const more = warnings.splice(MOST_WARNINGS).length;
  if (more > 0)
    warnings.push(`Left out ${counted(more, 'more warning')} about columns.`);
  for (const warning of warnings) typing.onWarning?.(warning);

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
