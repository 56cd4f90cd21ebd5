import type Papa from 'papaparse';
import { dataError } from '../support/errors';
import { countBreaks } from './errors';
import type { Line } from './types';

export type Parser = Pick<typeof Papa, 'parse'>;

export async function loadParser(): Promise<Parser> {
  try {
    return (await import('papaparse')).default;
  } catch (error) {
    throw dataError('loading the CSV parser', error);
  }
}

/** Visits each row that is not blank, until `visit` returns false. */
export function eachLine(
  parser: Parser,
  source: string,
  delimiter: string,
  visit: (line: Line, quoteFault?: string) => boolean,
): void {
  const text = withoutSpaceBeforeQuotes(source, delimiter) + '\n';
  let number = 1;
  let cursor = 0;
  parser.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode holds every line of the file at once.
    fastMode: false,
    step({ data: cells, errors, meta }, handle) {
      const isBlank = !errors.length && cells.every((cell) => !cell.trim());
      if (!isBlank && !visit({ number, cells }, errors[0]?.code))
        handle.abort();
      number += countBreaks(text, cursor, meta.cursor);
      cursor = meta.cursor;
    },
  });
}

/** The parser takes a quote as an opening one only at the very start of a cell. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (delimiter === ' ' || !text.includes(' "')) return text;
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(
    new RegExp(`(^|\\n|${escaped}) *((?:"[^"]*")+)`, 'g'),
    '$1$2',
  );
}
