import { DateDoubts } from '../dates/doubts';
import { readDate } from '../dates/read-date';
import { DateEvidence } from '../dates/settle';
import type { Pacer } from '../support/pacer';
import { isPlainDate, Spellings } from './spellings';
import type { DateReading, FilterDefinition, Scalar } from './types';
import { subjectOf } from './values';

/** What the values of a timeline's column come to. */
export interface DateColumn {
  /** The filter's own options, and what the values settle. */
  reading: DateReading;
  /** Sentences that count the values that could not be read for certain. */
  warnings: string[];
  /** False if the timeline is one of amounts. */
  isOfDates: boolean;
  spellings: Spellings;
}

/** Reads a timeline's column. `counts` has the number of rows with each value. */
export async function readDateColumn(
  counts: ReadonlyMap<Scalar, number>,
  filter: FilterDefinition,
  pacer: Pacer,
): Promise<DateColumn> {
  const values = [...counts.keys()];
  const evidence = new DateEvidence();
  await pacer.each(values, (value) => evidence.add(value));
  const reading = evidence.settle(filter);
  const subject = subjectOf(filter);
  const isOfDates = subject
    ? subject === 'dates'
    : evidence.isOfDates || evidence.isCompact;

  const spellings = new Spellings();
  const doubts = new DateDoubts();
  const plain: Scalar[] = [];
  await pacer.each(values, (value) => {
    const dates = readDate(value, reading);
    if (isOfDates) doubts.add(value, counts.get(value)!, dates, reading);
    if (isPlainDate(value, reading)) plain.push(value);
    else spellings.add(String(value), dates);
  });
  await pacer.each(spellings.isEmpty ? [] : plain, (value) => {
    if (spellings.hasStemOf(String(value)))
      spellings.add(String(value), readDate(value, reading));
  });

  const warnings = doubts.warnings(filter.column);
  return { reading, warnings, isOfDates, spellings };
}

/** Counts the rows that have each value. Rows with none are left out. */
export async function countColumn<Row>(
  rows: readonly Row[],
  valueOf: (row: Row) => unknown,
  pacer: Pacer,
  counts = new Map<Scalar, number>(),
): Promise<Map<Scalar, number>> {
  await pacer.each(rows, (row) => {
    const value = valueOf(row) ?? null;
    if (typeof value !== 'object')
      counts.set(value as Scalar, (counts.get(value as Scalar) ?? 0) + 1);
  });
  return counts;
}
