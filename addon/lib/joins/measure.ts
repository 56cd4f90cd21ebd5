import { ColumnSurvey, Sighting } from '../tables/column-survey';
import { groupingNote, numberNotes } from '../tables/number-notes';
import { isNoData } from '../tables/numbers';
import type { DecimalMark } from '../tables/types';

/**
 * A column that an app or a GeoJSON file gives as it is, read as numbers by the
 * rules of a table. Its cells may be `"55,200"`, `"5.2%"` or `"Suppressed"`.
 */
export class Measure {
  readonly #survey = new ColumnSurvey('');
  readonly #mark: DecimalMark;
  readonly hasNumbers: boolean;
  /** What reading the column as numbers leaves out or decides. */
  readonly warnings: string[];

  constructor(name: string, cells: readonly unknown[], decimal?: DecimalMark) {
    const survey = this.#survey;
    const texts: string[] = [];
    for (const cell of cells) {
      if (typeof cell === 'number') survey.add(cell, 0);
      else if (typeof cell === 'string') texts.push(cell.trim());
    }
    for (const text of texts) survey.add(text, 0);
    this.#mark = decimal ?? survey.shownMark ?? '.';
    this.hasNumbers = cells.some((cell) => this.read(cell) !== null);

    const unread = new Sighting();
    for (const text of texts)
      if (this.read(text) === null && !isNoData(text)) unread.add(text, 0);
    this.warnings = numberNotes(name, survey, unread);
    const { count, cell } = survey.unclear;
    if (count > 0 && !decimal && !survey.shownMark && cell.includes(','))
      this.warnings.push(groupingNote(name, survey, '.'));
  }

  get isMostlyNumbers(): boolean {
    return this.#survey.isMostlyNumbers;
  }

  read(cell: unknown): number | null {
    if (typeof cell !== 'string')
      return Number.isFinite(cell) ? (cell as number) : null;
    // In a column of amounts, a leading zero is padding and marks no code.
    const text = cell.trim().replace(/^0+(?=\d)/, '');
    return this.#survey.read(text, this.#mark) ?? null;
  }
}
