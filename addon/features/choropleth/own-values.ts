// A property with one word among its numbers is text throughout in most exports, so "5.2" must be drawn as 5.2.
import type { ValueCount } from '../../lib/filters/types';
import { featuresOf } from '../../lib/geometry/features';
import { Measure } from '../../lib/joins/measure';
import type { Classes } from '../../lib/joins/types';
import { ownValue } from '../../lib/support/objects';

export interface OwnValues extends Pick<Classes, 'spellings'> {
  values: ValueCount[];
  warnings?: string[];
}

/** Reads the text among a property's values as numbers. */
export function readOwnValues(column: string, values: ValueCount[]): OwnValues {
  if (!values.some(({ value }) => typeof value === 'string')) return { values };
  const cells = values.flatMap(({ value, count }) =>
    new Array<unknown>(typeof value === 'string' ? count || 1 : 1).fill(value),
  );
  const measure = new Measure(column, cells);
  if (!measure.hasNumbers) return { values };

  const spellings = new Map<string, number>();
  const numbers = values.map(({ value, count }) => {
    const number = measure.read(value);
    if (number !== null && number !== Number(value))
      spellings.set(String(value), number);
    return { value: number, count };
  });
  return { values: numbers, spellings, warnings: measure.warnings };
}

export function hasText(geojson: unknown, column: string): boolean {
  return featuresOf(geojson).some(
    ({ properties }) => typeof ownValue(properties, column) === 'string',
  );
}
