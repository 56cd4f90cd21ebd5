import { Tally, valueOrder } from '../../lib/filters/tally';
import type { ValueCount } from '../../lib/filters/types';
import { isScalar } from '../../lib/filters/values';
import { featuresOf } from '../../lib/geometry/features';
import { ownValue } from '../../lib/support/objects';
import { Pacer } from '../../lib/support/pacer';
import { sortPaced } from '../../lib/support/sort-paced';

/** Adds up a column over what servers have counted and what GeoJSON holds. */
export async function countValues(
  answers: readonly { counted?: ValueCount[]; geojson?: unknown }[],
  column: string,
  signal: AbortSignal,
): Promise<ValueCount[]> {
  const pacer = new Pacer({ signal });
  const counts = new Tally();
  for (const { counted = [], geojson } of answers) {
    await pacer.each(counted, (entry) => counts.add(entry));
    await pacer.each(featuresOf(geojson), ({ properties }) => {
      const value = ownValue<unknown>(properties, column) ?? null;
      if (isScalar(value)) counts.add({ value, count: 1 });
    });
  }
  return sortPaced(counts.entries, valueOrder(), pacer);
}
