import { fill, type MapStrings } from '../../core/session/strings';
import { measure, type Measures } from './measure';
import type { Kind, Shape } from './shape';
import type { DrawStrings } from './strings';
import { inUnits, type Units } from './units';

const WORDS = {
  point: 'drawPoint',
  line: 'drawLine',
  polygon: 'drawPolygon',
  rectangle: 'drawRectangle',
  circle: 'drawCircle',
  length: 'drawLength',
  area: 'drawArea',
  perimeter: 'drawPerimeter',
  radius: 'drawRadius',
} as const;

export function nameOf(kind: Kind, strings: DrawStrings): string {
  return strings[WORDS[kind]];
}

/** A shape's measures in words; for a point, its longitude and latitude. */
export function sizeOf(
  shape: Shape,
  units: Units,
  strings: DrawStrings & MapStrings,
): string {
  if (shape.kind === 'point') return shape.positions[0]!.join(', ');
  const measures = Object.entries(measure(shape)) as [keyof Measures, number][];
  return measures
    .map(([name, size]) => {
      const { unit, amount } = inUnits(name, size, units);
      // Three digits are shown, as measuring on a spherical Earth is no more accurate than that.
      const digits = amount.toLocaleString(strings.locale, {
        maximumSignificantDigits: 3,
      });
      const value = fill(strings[unit], { amount: digits });
      return fill(strings[WORDS[name]], { value });
    })
    .join(', ');
}
