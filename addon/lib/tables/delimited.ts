import type { Pacer } from '../support/pacer';
import { findDialect, SAMPLE_LINES } from './dialect';
import { quoted, tableError } from './errors';
import { extentOf, findHeader, isFootnote, isUnitsRow } from './header';
import { eachLinePaced, loadParser } from './split-lines';
import type { Grid, Line, TableOptions, Value } from './types';

/**
 * Splits CSV or TSV text into columns of trimmed text. A row of the wrong
 * length goes to `onRagged` if that is given, and otherwise throws.
 */
export async function readDelimited(
  source: string,
  options: TableOptions,
  pacer: Pacer,
  onRagged?: (line: Line) => void,
): Promise<Grid> {
  const parser = await loadParser();
  const { text, delimiter } = findDialect(parser, source, options.delimiter);
  const linesFrom = (
    start: number,
    visit: (line: Line) => boolean,
  ): Promise<void> =>
    eachLinePaced(parser, text, delimiter, pacer, (line, quoteFault) => {
      if (line.number < start) return true;
      if (quoteFault) throw quoteError(line, quoteFault);
      return visit(line);
    });

  const { headerLine } = options;
  const first: Line[] = [];
  await linesFrom(headerLine ?? 1, (line) => first.push(line) < SAMPLE_LINES);
  const header = headerLine
    ? first.find(({ number }) => number === headerLine)
    : first[findHeader(first)];
  if (!header) {
    throw headerLine
      ? tableError(
          `line ${headerLine}`,
          'no row starts here. Check `headerLine`',
        )
      : tableError('file', 'it is empty');
  }

  const names = header.cells
    .slice(0, extentOf(header))
    .map((name) => name.trim());
  const columns = names.map((): Value[] => []);
  const numbers: number[] = [];
  const [second, ...rest] = first.slice(first.indexOf(header) + 1);
  let previous = (second && isUnitsRow(second, rest) ? second : header).number;
  const notes: Line[] = [];
  let matchesHeader = true;
  const take = (line: Line): void => {
    const extent = extentOf(line);
    matchesHeader &&= line.cells.length === header.cells.length;
    // A spreadsheet exports a note beside the table as a column with no name.
    while (matchesHeader && names.length < extent) {
      names.push('');
      columns.push(numbers.map(() => ''));
    }
    if (line.cells.length < names.length || extent > names.length) {
      if (!onRagged) throw raggedError(line, header, delimiter);
      return onRagged(line);
    }
    columns.forEach((column, at) => column.push(line.cells[at]?.trim() ?? ''));
    numbers.push(line.number);
  };
  await linesFrom(previous + 1, (line) => {
    const isSetApart = notes.length > 0 || line.number > previous + 1;
    previous = line.number;
    if (isFootnote(line, names.length, isSetApart)) {
      notes.push(line);
      return true;
    }
    // The lines that looked like footnotes are rows after all, since a row follows them.
    for (const note of notes.splice(0)) take(note);
    take(line);
    return true;
  });

  return {
    names,
    columns,
    placeOf: (row) => `line ${numbers[row] ?? header.number}`,
    usualDecimal: delimiter === ',' ? '.' : undefined,
    likelyDecimal: delimiter === ';' ? ',' : '.',
  };
}

function quoteError(line: Line, fault: string): Error {
  const reason =
    fault === 'MissingQuotes'
      ? 'a quote is never closed'
      : 'a quote is not closed at the end of its cell';
  return tableError(
    `line ${line.number}`,
    `${reason}. Close it, write a quote inside a cell as "", or set \`delimiter\``,
  );
}

function raggedError(line: Line, header: Line, delimiter: string): Error {
  return tableError(
    `line ${line.number}`,
    `the header on line ${header.number} has ${extentOf(header)} cells but this row has ${extentOf(line)}. Quote cells that hold ${quoted(delimiter)}, or set \`delimiter\` or \`headerLine\``,
  );
}
