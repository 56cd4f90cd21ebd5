import { quoted, tableError } from './errors';
import { isNoData, parseNumber } from './numbers';
import type { DecimalMark, Grid, Value } from './types';

/** The first rows of a number column that need a decimal point, a decimal comma, or to be told which. */
interface Survey {
  point?: number;
  comma?: number;
  unclear?: number;
}

/** Gives a function that types one of the grid's columns as a whole. */
export function columnTyper(
  grid: Grid,
  decimal?: DecimalMark,
): (index: number) => Value[] {
  let shown: Set<DecimalMark> | undefined;

  function markFor(index: number): DecimalMark | undefined {
    const cells = grid.columns[index] ?? [];
    const survey = surveyOf(cells);
    if (!survey) return undefined;
    const { point, comma, unclear } = survey;
    const refuse = (row: number, reason: string): Error =>
      tableError(
        grid.placeOf(row),
        `${quoted(String(cells[row]))} in column ${quoted(grid.names[index] ?? '')} ${reason}. Set \`decimal\` to "." or ",", or leave the column out of \`columns\``,
      );

    if (point !== undefined && comma !== undefined) {
      throw refuse(
        comma,
        `has another decimal mark than ${quoted(String(cells[point]))} (${grid.placeOf(point)})`,
      );
    }
    if (comma !== undefined) return ',';
    if (point !== undefined || unclear === undefined) return '.';

    shown ??= marksShown(grid);
    if (shown.size === 1) return [...shown][0];
    const hasComma = cells.some(
      (cell) => typeof cell === 'string' && cell.includes(','),
    );
    if (grid.usualDecimal && !hasComma && !shown.size) return grid.usualDecimal;
    throw refuse(unclear, 'could have a decimal mark or a thousands separator');
  }

  return (index) => {
    const cells = grid.columns[index] ?? [];
    const mark = decimal ?? markFor(index);
    return (
      (mark && readAll(cells, (cell) => numberOf(cell, mark))) ??
      readAll(cells, booleanOf) ??
      cells.map((cell) => (cell === null || cell === '' ? null : String(cell)))
    );
  };
}

/** Undefined if the column is not one of numbers. */
function surveyOf(cells: Value[]): Survey | undefined {
  const survey: Survey = {};
  for (const [row, cell] of cells.entries()) {
    if (typeof cell !== 'string' || isNoData(cell)) continue;
    const withPoint = parseNumber(cell, '.');
    const withComma = /[.,]/.test(cell) ? parseNumber(cell, ',') : withPoint;
    if (withPoint === undefined && withComma === undefined) return undefined;
    if (withComma === undefined) survey.point ??= row;
    else if (withPoint === undefined) survey.comma ??= row;
    else if (withPoint !== withComma) survey.unclear ??= row;
  }
  return survey;
}

function marksShown(grid: Grid): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const survey of grid.columns.map(surveyOf)) {
    if (survey?.point !== undefined) marks.add('.');
    if (survey?.comma !== undefined) marks.add(',');
  }
  return marks;
}

/** Undefined unless some cells can be read and all the others mean no data. */
function readAll(
  cells: Value[],
  read: (cell: Value) => Value | undefined,
): Value[] | undefined {
  const values: Value[] = [];
  for (const cell of cells) {
    const value =
      cell === null || (typeof cell === 'string' && isNoData(cell))
        ? null
        : read(cell);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values.some((value) => value !== null) ? values : undefined;
}

function numberOf(cell: Value, mark: DecimalMark): number | undefined {
  if (typeof cell === 'string') return parseNumber(cell, mark);
  return typeof cell === 'number' ? cell : undefined;
}

function booleanOf(cell: Value): boolean | undefined {
  const word = String(cell).toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}
