import type { ColumnSurvey, Sighting } from './column-survey';
import { counted, quoted } from './errors';

/** Says what reading a column as numbers left out or decided. `unread` are the cells that became no data. */
export function numberNotes(
  name: string,
  survey: ColumnSurvey,
  unread: Sighting,
  placeOf?: (row: number) => string,
): string[] {
  const note = ({ count, cell, row }: Sighting, reading: string): string[] => {
    if (count === 0) return [];
    const place = placeOf ? ` (${placeOf(row)})` : '';
    const example = `${count > 1 ? ', such as' : ':'} ${quoted(cell)}${place}`;
    return [
      `Read ${counted(count, 'cell')} of column ${quoted(name)} ${reading}${example}.`,
    ];
  };
  return [
    ...note(unread, 'as no data'),
    ...note(survey.bounds, 'as the limit given'),
    ...note(
      survey.dashes,
      survey.isDashABound ? 'as "or less", not as negative' : 'as negative',
    ),
    ...note(survey.flags, 'without the flag'),
  ];
}
