import { looksLikeFigure } from './figures';
import { extentOf } from './header';
import type { Line } from './types';

const MARKED = /^(#|\*|[†‡©]|(data )?(sources?|notes?|footnotes?)\s*:)/i;
const HEADED = /^((data )?sources?|(foot)?notes?|quelle|fuente|fonte)\s*:/i;
const RULE = /^(```|[-_=]{3,})$/;
const SENTENCE = /(\s+\S+){3}[.!]$|^(\(\w\)|\[\w+\]|\d\/) \S+ /;
/** No table has more lines of notes than this, so a longer run of such lines is rows. */
const MOST_LINES = 500;

/** Holds back lines that look like notes below a table, until a row after them shows that they are rows too. */
export class Footnotes {
  #lines: Line[] = [];
  #isSetApart = false;
  #previous: Line;

  /** `header` is the last line above the rows. */
  constructor(header: Line) {
    this.#previous = header;
  }

  /** The lines that are held back. After the last line of a file, these are its notes. */
  get lines(): readonly Line[] {
    return this.#lines;
  }

  /** Whether every note says that it is one, so that none could have been a row. */
  get areMarked(): boolean {
    return this.#lines.every(({ cells: [first = ''] }) =>
      [MARKED, RULE].some((mark) => mark.test(first.trim())),
    );
  }

  /** Takes the next line, and passes on those that turn out to be rows. */
  sift(line: Line, width: number, takeRow: (line: Line) => void): void {
    this.#isSetApart ||= followsBlank(line, this.#previous);
    this.#previous = line;
    if (this.#lines.length < MOST_LINES && this.#isNote(line, width))
      return void this.#lines.push(line);
    this.#isSetApart = false;
    if (this.#lines.length > 0) this.#lines.splice(0).forEach(takeRow);
    takeRow(line);
  }

  #isNote(line: Line, width: number): boolean {
    if (width < 2) return false;
    const { cells } = line;
    const extent = extentOf(line);
    const text = cells[0]?.trim() ?? '';
    const followsNote = this.#lines.length > 0;
    if (extent > 1) {
      // A note splits at its commas, and a key to the flags has two cells.
      if (HEADED.test(text)) return true;
      if (
        !this.#isSetApart ||
        cells.some((cell) => looksLikeFigure(cell.trim()))
      )
        return false;
      return followsNote
        ? extent < width || text.length < 3
        : extent !== width && /\s/.test(text);
    }
    if (RULE.test(text) || HEADED.test(text) || SENTENCE.test(text))
      return true;
    const isShort = cells.length < width;
    const hasWords = /\s/.test(text);
    if (MARKED.test(text)) return isShort || hasWords;
    if (followsNote && (isShort || hasWords)) return true;
    return hasWords && (isShort || this.#isSetApart);
  }
}

function followsBlank(line: Line, previous: Line): boolean {
  const gap = line.number - previous.number;
  return gap > 1 && gap > previous.cells.join('').split('\n').length;
}
