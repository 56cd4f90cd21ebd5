import type { Pacer } from '../support/pacer';
import { quoted, tableError } from './errors';
import { isNoData, parseNumber } from './numbers';
import type { DecimalMark, Grid, Value } from './types';

/**
 * For a column of numbers, the first row that needs a decimal point, the first
 * that needs a comma, and the first that is ambiguous.
 */
interface Survey {
  point?: number;
  comma?: number;
  unclear?: number;
}

/**
 * Converts each column of a grid to numbers, booleans or text, choosing one
 * type for the whole column.
 */
export class ColumnTyper {
  readonly #grid: Grid;
  readonly #pacer: Pacer;
  readonly #decimal: DecimalMark | undefined;
  readonly #surveys = new Map<number, Survey | undefined>();
  #shownMarks: Set<DecimalMark> | undefined;

  constructor(grid: Grid, pacer: Pacer, decimal?: DecimalMark) {
    this.#grid = grid;
    this.#pacer = pacer;
    this.#decimal = decimal;
  }

  /**
   * Returns a column's typed values, and empties it in the grid to free memory.
   * An ambiguous decimal mark throws unless `onUnclear` is given.
   */
  async take(
    index: number,
    onUnclear?: (error: Error) => void,
  ): Promise<Value[]> {
    const cells = this.#grid.columns[index] ?? [];
    let mark = this.#decimal ?? (await this.#markFor(index));
    if (mark instanceof Error) {
      if (!onUnclear) throw mark;
      onUnclear(mark);
      mark = undefined;
    }
    const values =
      (mark && (await this.#readAll(cells, (cell) => numberOf(cell, mark)))) ??
      (await this.#readAll(cells, booleanOf));
    this.#grid.columns[index] = [];
    if (values) return values;
    await this.#pacer.each(cells, (cell, row) => {
      cells[row] = cell === null || cell === '' ? null : String(cell);
    });
    return cells;
  }

  async #markFor(index: number): Promise<DecimalMark | Error | undefined> {
    const grid = this.#grid;
    const cells = grid.columns[index] ?? [];
    const survey = await this.#survey(index);
    if (!survey) return undefined;
    const { point, comma, unclear } = survey;
    const refuse = (row: number, reason: string): Error =>
      tableError(
        grid.placeOf(row),
        `${quoted(String(cells[row]))} in column ${quoted(grid.names[index] ?? '')} ${reason}. Set \`decimal\` to "." or ",", or leave the column out of \`columns\``,
      );

    if (point !== undefined && comma !== undefined) {
      return refuse(
        comma,
        `has another decimal mark than ${quoted(String(cells[point]))} (${grid.placeOf(point)})`,
      );
    }
    if (comma !== undefined) return ',';
    if (point !== undefined || unclear === undefined) return '.';

    const shown = (this.#shownMarks ??= await this.#findMarks());
    if (shown.size === 1) return [...shown][0];
    const hasComma = cells.some(
      (cell) => typeof cell === 'string' && cell.includes(','),
    );
    if (grid.usualDecimal && !hasComma && !shown.size) return grid.usualDecimal;
    return refuse(
      unclear,
      'could have a decimal mark or a thousands separator',
    );
  }

  /** The decimal marks that the grid's columns use unambiguously. */
  async #findMarks(): Promise<Set<DecimalMark>> {
    const marks = new Set<DecimalMark>();
    for (const index of this.#grid.names.keys()) {
      const found = await this.#survey(index);
      if (found?.point !== undefined) marks.add('.');
      if (found?.comma !== undefined) marks.add(',');
    }
    return marks;
  }

  /** Undefined if the column is not one of numbers. */
  async #survey(index: number): Promise<Survey | undefined> {
    if (this.#surveys.has(index)) return this.#surveys.get(index);
    const survey: Survey = {};
    const cells = this.#grid.columns[index] ?? [];
    const isNumeric = await this.#pacer.each(cells, (cell, row) => {
      if (typeof cell !== 'string') return true;
      const withPoint = parseNumber(cell, '.');
      // Once the column is known to use a point, only a cell that cannot be read that way matters.
      if (withPoint !== undefined && survey.point !== undefined) return true;
      const withComma = /[.,]/.test(cell) ? parseNumber(cell, ',') : withPoint;
      if (withPoint === undefined && withComma === undefined)
        return isNoData(cell);
      if (withComma === undefined) survey.point ??= row;
      else if (withPoint === undefined) survey.comma ??= row;
      else if (withPoint !== withComma) survey.unclear ??= row;
      return true;
    });
    this.#surveys.set(index, isNumeric ? survey : undefined);
    return this.#surveys.get(index);
  }

  /** Reads every cell. Undefined unless at least one can be read and all the others mean "no data". */
  async #readAll(
    cells: Value[],
    read: (cell: Value) => Value | undefined,
  ): Promise<Value[] | undefined> {
    const values: Value[] = [];
    const isRead = await this.#pacer.each(cells, (cell) => {
      const value = read(cell);
      values.push(value ?? null);
      return (
        value !== undefined ||
        cell === null ||
        (typeof cell === 'string' && isNoData(cell))
      );
    });
    return isRead && values.some((value) => value !== null)
      ? values
      : undefined;
  }
}

function numberOf(cell: Value, mark: DecimalMark): number | undefined {
  if (typeof cell === 'string') return parseNumber(cell, mark);
  return typeof cell === 'number' ? cell : undefined;
}

function booleanOf(cell: Value): boolean | undefined {
  const word = String(cell).toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}
