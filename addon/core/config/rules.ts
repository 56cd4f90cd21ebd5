import {
  isDictionary,
  isList,
  textOf,
  type Dictionary,
} from '../../lib/support/objects';
import type { Rule } from '../../lib/support/rule';
import type { Reject } from './normal-form';

export const oneOf = (...names: string[]): Rule => [
  `one of ${names.join(', ')}`,
  (value) => names.includes(value as string),
];

export const listOf = (
  expected: string,
  isItem: (item: unknown) => unknown,
): Rule => [
  `a list of ${expected}`,
  (value) => isList(value) && value.every(isItem),
];

export function numbers(value: unknown, count: number): value is number[] {
  return (
    isList(value) && value.length === count && value.every(Number.isFinite)
  );
}

export const COLUMN: Rule = ['the name of a column', textOf];
export const LAYER_IDS = listOf('layer ids', textOf);

const NUMBER: Rule = ['a number', Number.isFinite];

const isPlaces = (value: unknown, count: number): boolean =>
  numbers(value, count * 2) &&
  value.every((n, index) => index % 2 === 0 || Math.abs(n) <= 90);

export const CAMERA_RULES: Record<string, Rule> = {
  center: [
    '[longitude, latitude], with a latitude from -90 to 90',
    (value) => isPlaces(value, 1),
  ],
  zoom: NUMBER,
  bearing: NUMBER,
  pitch: NUMBER,
  bounds: [
    '[west, south, east, north], with latitudes from -90 to 90',
    (value) => isPlaces(value, 2),
  ],
};

/** Options that `Intl.NumberFormat` refuses would throw in the middle of a render. */
export const NUMBER_FORMAT: Rule = [
  'options that Intl.NumberFormat takes',
  (value) => {
    try {
      return new Intl.NumberFormat(undefined, value as object);
    } catch {
      return false;
    }
  },
];

/** The object without its unset keys, if it passes. Keys that have no rule are let through. */
export function check(
  input: unknown,
  path: string,
  {
    rules,
    required = [],
  }: { rules: Record<string, Rule>; required?: string[] },
  reject: Reject,
): Dictionary | undefined {
  if (!isDictionary(input)) return reject(path, 'expected an object');
  const given = Object.fromEntries(
    Object.entries(input).filter(([, value]) => (value ?? null) !== null),
  );

  const broken = Object.entries(rules).filter(
    ([key, [, isValid]]) =>
      (key in given || required.includes(key)) && !isValid(given[key]),
  );
  for (const [key, [expected]] of broken)
    reject(`${path}.${key}`, `expected ${expected}`);
  return broken.length > 0 ? undefined : given;
}
