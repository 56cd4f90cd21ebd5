import { commonest } from './dialect';
import { tableError } from './errors';
import { isNoData, looksNumeric } from './numbers';
import type { Line } from './types';

const NOTE = /^(#|\*|(sources?|notes?)\s*:)/i;
const UNIT = /^(\(.+\)|\[.+\]|[%°$€£])$/;
const YEAR = /^(1[89]|2[01])\d\d$/;

/** The number of cells up to the last one that is filled. */
export function extentOf({ cells }: Line): number {
  let extent = cells.length;
  while (extent > 0 && !cells[extent - 1]?.trim()) extent--;
  return extent;
}

function filledOf(line?: Line): string[] {
  return line?.cells.map((cell) => cell.trim()).filter(Boolean) ?? [];
}

function looksLikeNames(line?: Line): boolean {
  return filledOf(line).every(
    (cell) => YEAR.test(cell) || !(looksNumeric(cell) || isNoData(cell)),
  );
}

/**
 * Whether a line is a sentence that happens to contain the delimiter, judging
 * by the line below it.
 */
function isProse(line: Line, below: Line): boolean {
  const isSpaced = ({ cells }: Line): boolean => /^ \S/.test(cells[1] ?? '');
  const first = filledOf(line)[0] ?? '';
  return /^# |:$/.test(first) || (isSpaced(line) && !isSpaced(below));
}

/** The index of the header among a file's first lines, below any title and notes. */
export function findHeader(lines: Line[]): number {
  const width = commonest(lines.map(extentOf).filter((extent) => extent > 1));
  if (!width) return 0;
  const index = lines.findIndex((line, at) => {
    if (extentOf(line) < width || (width > 2 && filledOf(line).length < 2))
      return false;
    const below = lines[at + 1];
    return !(
      below &&
      isProse(line, below) &&
      looksLikeNames(below) &&
      hasNumbers(lines.slice(at + 2))
    );
  });
  const header = lines[index];
  const above = lines[index - 1];
  if (!header || !above) return 0;

  // The header must be clear, or one that is too short would be taken for a
  // title, and the first row for the header.
  const isSetApart = header.number > above.number + 1;
  const isTitle =
    filledOf(above).length === 1 || isSetApart || isProse(above, header);
  const rest = lines.slice(index + 1);
  const isClear = looksLikeNames(header)
    ? hasNumbers(rest) || (isTitle && rest.length > 0)
    : isSetApart && !looksNumeric(filledOf(header)[0] ?? '');
  if (isClear) return index;
  throw tableError(
    `line ${header.number}`,
    `this row has ${extentOf(header)} cells but line ${above.number} has ${extentOf(above)}, so the header is unclear. Set \`headerLine\` or \`delimiter\``,
  );
}

function hasNumbers(lines: Line[]): boolean {
  return lines.some((line) => filledOf(line).some(looksNumeric));
}

/**
 * Whether a line is a second header row, which holds only units, such as `(km)`
 * or `%`, above numbers.
 */
export function isUnitsRow(line: Line, below: Line[]): boolean {
  return line.cells.every((padded, at) => {
    const cell = padded.trim();
    if (!cell) return true;
    const isUnit =
      cell === '-'
        ? !line.cells[0]?.trim()
        : UNIT.test(cell) && !isNoData(cell) && !looksNumeric(cell);
    return (
      isUnit && below.some(({ cells }) => looksNumeric(cells[at]?.trim() ?? ''))
    );
  });
}

/** Whether a line below the rows is a footnote rather than a row with one value. */
export function isFootnote(
  line: Line,
  width: number,
  isSetApart: boolean,
): boolean {
  if (width < 2 || extentOf(line) !== 1) return false;
  const text = line.cells[0]?.trim() ?? '';
  if (text === '```') return true;
  const isShort = line.cells.length < width;
  return isShort
    ? NOTE.test(text) || (isSetApart && /\s/.test(text))
    : NOTE.test(text) && /\s/.test(text);
}
