import type { DateOrder } from '../filters/types';
import type { Pacing } from '../support/pacer';

export type Row = Record<string, string | number | boolean | null>;
export type Value = Row[string];
export type DecimalMark = '.' | ',';

export interface TableOptions extends Pacing {
  /** The only columns to read. Faults in the others are ignored. */
  columns?: readonly string[];
  /** How to read `03/04/2020` in a column whose values do not show that. Such a column becomes ISO text. */
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  /** The character between cells. */
  delimiter?: string;
  /** A `TextDecoder` label, for a file without a byte-order mark. */
  encoding?: string;
  /** The line of a CSV or TSV file that names the columns, counted from 1. */
  headerLine?: number;
  /** The largest file to read. Defaults to 200 MB. */
  maxBytes?: number;
  /** The most that a zip, a workbook or gzip may unpack to. Defaults to 400 MB. */
  maxUnpackedBytes?: number;
  /** The deepest nesting of JSON or XML. Defaults to 100. */
  maxDepth?: number;
  /** Called with a sentence for each thing that was skipped or guessed. */
  onWarning?: (warning: string) => void;
  /** The sheet of a workbook, by its name or its number from 1. */
  sheet?: string | number;
}

/** The cells of one column. A list of values is one, but most are stored more compactly. */
export interface Cells {
  readonly length: number;
  at(row: number): Value | undefined;
}

/** A table whose columns are not typed yet. */
export interface Grid {
  names: string[];
  /** The cells of each column, in the order of `names`. */
  columns: Cells[];
  /** Where a row is in the file, for errors. The header is row -1. */
  placeOf: (row: number) => string;
  /** The decimal mark to assume for this format when no number shows which is used. */
  usualDecimal?: DecimalMark;
  /** The decimal mark that is likelier for this format, though too unsure to assume by itself. */
  likelyDecimal?: DecimalMark;
}

export interface Line {
  number: number;
  cells: string[];
}
