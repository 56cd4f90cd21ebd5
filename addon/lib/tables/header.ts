import { commonest } from './dialect';
import { tableError } from './errors';
import { looksLikeFigure } from './figures';
import { isNoData, looksNumeric } from './numbers';
import type { Asking } from './question';
import type { Line } from './types';

const OFFERED_LINES = 6;
const LABEL_CHARACTERS = 80;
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
export function findHeader(lines: Line[], asking: Asking = {}): number {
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
  if (isClear) {
    // A line of several cells above the header may be the true header, or a part of it.
    if (!isTitle) askForHeader(lines, header, true, asking);
    return index;
  }
  const endsUnnamed =
    above.cells.length >= width &&
    filledOf(above).length * 2 >= width &&
    !isSetApart &&
    looksLikeNames(above);
  if (endsUnnamed) return index - 1;
  askForHeader(lines, above, false, asking);
  throw tableError(
    `line ${header.number}`,
    `this row has ${extentOf(header)} cells but line ${above.number} has ${extentOf(above)}, so the header is unclear. Set \`headerLine\` or \`delimiter\``,
  );
}

function hasNumbers(lines: Line[]): boolean {
  return lines.some((line) => filledOf(line).some(looksLikeFigure));
}

/** Offers the first lines that have several cells as the header, the likeliest first. */
function askForHeader(
  lines: Line[],
  likeliest: Line,
  isAssumed: boolean,
  { onQuestion }: Asking,
): void {
  const others = lines.filter((line) => extentOf(line) > 1);
  const answers = [...new Set([likeliest, ...others])]
    .slice(0, OFFERED_LINES)
    .map((line) => ({
      label: filledOf(line).join(', ').slice(0, LABEL_CHARACTERS),
      options: { headerLine: line.number },
    }));
  onQuestion?.({ topic: 'headerLine', answers, isAssumed });
}
