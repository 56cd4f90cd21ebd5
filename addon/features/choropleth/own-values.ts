// A property with one word among its numbers is text throughout in most exports, so "5.2" must be drawn as 5.2.
import type { ValueCount } from '../../lib/filters/types';
import { featuresOf } from '../../lib/geometry/features';
import { Measure } from '../../lib/joins/measure';
import type { Classes } from '../../lib/joins/types';
import { ownValue } from '../../lib/support/objects';
import type { Pacer } from '../../lib/support/pacer';
import { inSlices } from '../../lib/support/steps';

export interface OwnValues extends Pick<Classes, 'spellings'> {
  values: ValueCount[];
  warnings?: string[];
}

/** Reads the text among a property's values as numbers. */
export async function readOwnValues(
  column: string,
  values: ValueCount[],
  pacer: Pacer,
): Promise<OwnValues> {
  if (!values.some(({ value }) => typeof value === 'string')) return { values };
  const cells: unknown[] = [];
  await pacer.each(values, ({ value, count }) => {
    const times = typeof value === 'string' ? count || 1 : 1;
    for (let left = times; left > 0; left--) cells.push(value);
  });
  const measure = await inSlices(Measure.of(column, cells), pacer);
  if (!measure.hasNumbers) return { values };

  const spellings = new Map<string, number>();
  const numbers: ValueCount[] = [];
  await pacer.each(values, ({ value, count }) => {
    const number = measure.read(value);
    if (number !== null && number !== Number(value))
      spellings.set(String(value), number);
    numbers.push({ value: number, count });
  });
  return { values: numbers, spellings, warnings: measure.warnings };
}

export function hasText(geojson: unknown, column: string): boolean {
  return featuresOf(geojson).some(
    ({ properties }) => typeof ownValue(properties, column) === 'string',
  );
}
