import type { Measures } from './measure';

export const UNITS = ['metric', 'imperial'] as const;
export type Units = (typeof UNITS)[number];

export type UnitName =
  | 'metres'
  | 'kilometres'
  | 'feet'
  | 'miles'
  | 'squareMetres'
  | 'squareKilometres'
  | 'squareFeet'
  | 'acres'
  | 'squareMiles';

const [FOOT, MILE] = [0.3048, 1609.344];

/** Each unit with its size, largest first. */
const SCALES: Record<Units, Record<'length' | 'area', [UnitName, number][]>> = {
  metric: {
    length: [
      ['kilometres', 1000],
      ['metres', 1],
    ],
    area: [
      ['squareKilometres', 1e6],
      ['squareMetres', 1],
    ],
  },
  imperial: {
    length: [
      ['miles', MILE],
      ['feet', FOOT],
    ],
    area: [
      ['squareMiles', MILE ** 2],
      ['acres', MILE ** 2 / 640],
      ['squareFeet', FOOT ** 2],
    ],
  },
};

/** Converts a measure to the largest unit in which it is at least 1. */
export function inUnits(
  name: keyof Measures,
  value: number,
  units: Units,
): { unit: UnitName; amount: number } {
  const scale = SCALES[units][name === 'area' ? 'area' : 'length'];
  const [unit, size] = scale.find(([, size]) => value >= size) ?? scale.at(-1)!;
  return { unit, amount: value / size };
}
