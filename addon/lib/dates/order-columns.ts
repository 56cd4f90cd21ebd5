// A file's dates stay as they are written, unless `dateOrder` says how to read them.
import type { DateOrder } from '../filters/types';
import type { Dictionary } from '../support/objects';
import type { Pacer } from '../support/pacer';
import type { Asking } from '../tables/question';
import { isoOf, readDate } from './read-date';
import { DateEvidence } from './settle';

const SAMPLES = 1000;
const ORDERS: DateOrder[] = ['day-first', 'month-first'];

/**
 * Finds the columns whose values leave open whether the day or the month comes
 * first. Under a `dateOrder` it rewrites them in place as ISO text, and
 * otherwise it asks.
 */
export async function orderDates<Item>(
  items: readonly Item[],
  rowOf: (item: Item) => Dictionary | null,
  { dateOrder, onQuestion }: { dateOrder?: DateOrder } & Asking,
  pacer: Pacer,
): Promise<void> {
  if (!dateOrder && !onQuestion) return;
  for (const [column, example] of doubtfulColumns(items, rowOf)) {
    const evidence = new DateEvidence();
    await pacer.each(items, (item) => evidence.add(rowOf(item)?.[column]));
    if (evidence.settle({}).dateOrder) continue;
    if (!dateOrder) {
      const answers = ORDERS.map((order) => ({
        label: `${example} → ${isoOf(example, { dateOrder: order })}`,
        options: { dateOrder: order },
      }));
      onQuestion?.({ topic: 'dateOrder', column, answers, isAssumed: false });
      continue;
    }
    await pacer.each(items, (item) => {
      const row = rowOf(item);
      const value = row?.[column];
      if (row && typeof value === 'string')
        row[column] = isoOf(value, { dateOrder }) ?? value;
    });
  }
}

/** The columns in which a sample is mostly dates and has one that can mean two, with that value. */
function doubtfulColumns<Item>(
  items: readonly Item[],
  rowOf: (item: Item) => Dictionary | null,
): [column: string, example: string][] {
  const examples = new Map<string, string>();
  const balances = new Map<string, number>();
  const step = Math.ceil(items.length / SAMPLES);
  for (let at = 0; at < items.length; at += step) {
    for (const [column, value] of Object.entries(rowOf(items[at]!) ?? {})) {
      if (typeof value !== 'string' || !value) continue;
      const { length } = /\d/.test(value) ? readDate(value) : [];
      balances.set(column, (balances.get(column) ?? 0) + (length ? 1 : -1));
      if (length > 1 && !examples.has(column)) examples.set(column, value);
    }
  }
  return [...examples].filter(([column]) => balances.get(column)! >= 0);
}
