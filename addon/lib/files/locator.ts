import { isNoData } from '../tables/numbers';
import type { Answer } from '../tables/question';
import type { Cells, Grid, Value } from '../tables/types';

const SAMPLES = 200;

/** One way to place the rows of a table: by a pair of columns, or by one. */
export interface Locator extends Answer {
  /** How sure the names of its columns are, as in `RANK`. */
  rank: number;
  /** The columns that it is known by. */
  names: string[];
  /** The columns that it uses up, and that are therefore not properties. */
  taken: number[];
  /** What it decided about the values, as sentences. */
  notes: string[];
  /** The other reading of the same columns, if its order of axes is a guess. */
  reversed?: Answer;
  /** The coordinate system that its cells declare. */
  crs?: string;
  /** A row's geometry. Null if its cells are blank, and undefined if they cannot be read. */
  geometryAt: (row: number) => Shape | null | undefined;
}

/** A geometry that has not been checked yet. */
export interface Shape {
  type: string;
  coordinates?: unknown;
}

export function pointOf(x: number, y: number): Shape | undefined {
  return Number.isFinite(x) && Number.isFinite(y)
    ? { type: 'Point', coordinates: [x, y] }
    : undefined;
}

export function isBlank(cell: Value | undefined): boolean {
  return typeof cell !== 'number' && isNoData(`${cell ?? ''}`);
}

/** The numbers of some rows, evenly spread, by which a table's columns are judged. */
export function sampleRows({ columns }: Grid): number[] {
  const count = columns[0]?.length ?? 0;
  const length = Math.min(count, SAMPLES);
  return Array.from({ length }, (_, at) => Math.floor((at * count) / length));
}

/** The cells of a column that are not blank, among the rows of a sample. */
export function filledIn(cells: Cells, rows: number[]): Value[] {
  return rows
    .map((row) => cells.at(row) ?? null)
    .filter((cell) => !isBlank(cell));
}

/** Whether more than half of the items pass a test. */
export function most<Item>(
  items: readonly Item[],
  test: (item: Item) => unknown,
): boolean {
  return items.filter(test).length > items.length / 2;
}
