import { columnOf, tally } from '../../lib/filters/tally';
import type { ValueCount } from '../../lib/filters/types';
import { featuresOf } from '../../lib/geometry/features';

/** Adds up a column over what servers have counted and what GeoJSON holds. */
export function countValues(
  answers: readonly { counted?: ValueCount[]; geojson?: unknown }[],
  column: string,
): ValueCount[] {
  return tally(
    answers.flatMap(
      ({ counted, geojson }) =>
        counted ??
        columnOf(featuresOf(geojson), column).map((value) => ({
          value,
          count: 1,
        })),
    ),
  );
}
