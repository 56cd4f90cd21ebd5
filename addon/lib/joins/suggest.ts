import type { Pacer } from '../support/pacer';
import { columnKey } from '../tables/column-key';
import { keyIn, valueIn } from './cells';
import { KeyIndex, Matcher } from './matcher';
import type { JoinRow } from './types';

const SAMPLED_ROWS = 300;
const MOST_CATEGORIES = 20;
const NOT_A_MEASURE = /(^|_)((geo|object|f)?id|code|fips|zip|year)(_|$)/i;

/** The keys that features have, by property. */
export type FeatureKeys = ReadonlyMap<string, readonly string[]>;

export interface KeyPair {
  key: string;
  featureKey: string;
  /** The fraction of the rows that have a feature to themselves. */
  share: number;
}

export interface Match {
  matched: number;
  /** The rows that have a key. */
  count: number;
  unmatchedKeys: string[];
  repeatedKeys: string[];
}

function sampleOf(rows: readonly JoinRow[]): JoinRow[] {
  const step = Math.ceil(rows.length / SAMPLED_ROWS);
  return rows.filter((_, index) => index % step === 0);
}

async function matcherFor(
  featureKeys: readonly string[],
  pacer: Pacer,
): Promise<Matcher> {
  const matcher = new Matcher();
  await pacer.each(featureKeys, (key) => matcher.features.add(key));
  return matcher;
}

/** The column and the property whose keys match best. Undefined if no keys match at all. */
export async function suggestKeys(
  rows: readonly JoinRow[],
  columns: readonly string[],
  features: FeatureKeys,
  pacer: Pacer,
): Promise<KeyPair | undefined> {
  const sample = sampleOf(rows);
  const keysByColumn = columns.map(
    (key) =>
      [
        key,
        [...new Set(sample.flatMap((row) => keyIn(row, key) ?? []))],
      ] as const,
  );
  let best: KeyPair | undefined;
  let bestScore = 0;
  for (const [featureKey, featureKeys] of features) {
    const matcher = await matcherFor(featureKeys, pacer);
    const variety = new Set(featureKeys).size / featureKeys.length;
    for (const [key, keys] of keysByColumn) {
      matcher.rows = new KeyIndex();
      for (const each of keys) matcher.rows.add(each);
      const found = keys.filter((each) => matcher.featureFor(each));
      const share = found.length / sample.length;
      // Of pairs that match about as well, prefer a shared name, then a property that tells features apart.
      const isNamesake = columnKey(key) === columnKey(featureKey);
      const score = share * (1 + (isNamesake ? 0.05 : 0) + variety * 0.04);
      if (score > bestScore)
        [best, bestScore] = [{ key, featureKey, share }, score];
      await pacer.rest(0);
    }
  }
  return best;
}

/** How a whole table fares against one property, by the rules of a join. */
export async function matchKeys(
  rows: readonly JoinRow[],
  key: string,
  featureKeys: readonly string[],
  pacer: Pacer,
): Promise<Match> {
  const matcher = await matcherFor(featureKeys, pacer);
  const counts = new Map<string, number>();
  await pacer.each(rows, (row) => {
    const found = keyIn(row, key);
    if (found === undefined) return;
    counts.set(found, (counts.get(found) ?? 0) + 1);
    matcher.rows.add(found);
  });
  const match: Match = {
    matched: 0,
    count: 0,
    unmatchedKeys: [],
    repeatedKeys: [],
  };
  await pacer.each([...counts], ([found, count]) => {
    match.count += count;
    if (matcher.featureFor(found) === undefined)
      return void match.unmatchedKeys.push(found);
    match.matched += count;
    if (count > 1) match.repeatedKeys.push(found);
  });
  return match;
}

/** What a column holds, as far as colouring by it goes. */
export function kindOfColumn(
  rows: readonly JoinRow[],
  column: string,
): 'numbers' | 'categories' | 'text' | 'empty' {
  const values = new Set<unknown>();
  for (const row of rows) {
    const value = valueIn(row, column);
    if (value !== null && values.add(value).size > MOST_CATEGORIES) break;
  }
  if (values.size === 0) return 'empty';
  if ([...values].every((value) => typeof value === 'number')) return 'numbers';
  return values.size > MOST_CATEGORIES ? 'text' : 'categories';
}

/** The column that is likeliest to be worth a map: a measure that varies, or else categories. */
export function suggestValue(
  rows: readonly JoinRow[],
  columns: readonly string[],
  key: string,
): string | undefined {
  const sample = sampleOf(rows);
  const worth = (column: string): number => {
    const kind = kindOfColumn(sample, column);
    if (kind === 'text' || kind === 'empty') return 0;
    const { size } = new Set(sample.map((row) => valueIn(row, column)));
    if (NOT_A_MEASURE.test(column) || (size < 2 && sample.length > 1)) return 1;
    return kind === 'numbers' ? 4 : size < sample.length ? 3 : 2;
  };
  return columns
    .filter((column) => column !== key)
    .map((column) => ({ column, worth: worth(column) }))
    .sort((a, b) => b.worth - a.worth)[0]?.column;
}
