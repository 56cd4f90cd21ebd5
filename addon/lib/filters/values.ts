import { isDictionary, isList, numberOf } from '../support/objects';
import { firstDayOf, isDateStep, lastDayOf, periodOf } from './days';
import type {
  Exclusion,
  FilterDefinition,
  FilterValue,
  Range,
  Scalar,
} from './types';

/** A number this large is taken for a timestamp in milliseconds, which has been larger since 1973. */
const SURELY_MS = 1e11;

/**
 * The key that values are compared by. `1` and `"1"` are one value, as tiles
 * and tables mix the two.
 */
export function keyOf(value: Scalar): string | null {
  return value === null ? null : String(value);
}

export function isScalar(value: unknown): value is Scalar {
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}

export function isExclusion(value: unknown): value is Exclusion {
  return isDictionary(value) && isList(value['except']);
}

export function distinct(values: Iterable<Scalar>): Scalar[] {
  const byKey = new Map<string | null, Scalar>();
  for (const value of values) {
    if (!byKey.has(keyOf(value))) byKey.set(keyOf(value), value);
  }
  return [...byKey.values()];
}

/**
 * Whether a filter's options make it a range of dates or of numbers. Undefined
 * when they do not tell.
 */
export function subjectOf(
  filter: Partial<FilterDefinition>,
): 'dates' | 'numbers' | undefined {
  const { type, step, dateFormat, min, max } = filter;
  if (type === 'range' || typeof step === 'number') return 'numbers';
  const hasDateBound = [min, max].some(
    (bound) => bound !== undefined && numberOf(bound) === undefined,
  );
  return dateFormat || isDateStep(step) || hasDateBound ? 'dates' : undefined;
}

/**
 * Converts `input` to the normal form of a filter's value. Undefined when it is
 * not valid for this filter.
 */
export function readValue(
  input: unknown,
  filter: FilterDefinition,
): FilterValue | undefined {
  if (input === null) return null;
  if (filter.type !== 'multi-select') {
    return isDictionary(input) ? readRange(input, filter) : undefined;
  }
  if (!isExclusion(input)) return readList(input);
  const except = readList(input.except);
  return except && { except };
}

function readList(input: unknown): Scalar[] | undefined {
  const values = isList(input)
    ? input.map((value) => value ?? null)
    : undefined;
  return values?.every(isScalar) ? distinct(values) : undefined;
}

function readRange(
  input: { from?: unknown; to?: unknown },
  filter: FilterDefinition,
): Range | null | undefined {
  const given = (['from', 'to'] as const).filter(
    (end) => (input[end] ?? '') !== '',
  );
  if (given.length === 0) {
    const isRange = Object.keys(input).every((key) => /^(from|to)$/.test(key));
    return isRange ? null : undefined;
  }

  const isPlain = (end: 'from' | 'to'): boolean =>
    Math.abs(numberOf(input[end]) ?? Infinity) < SURELY_MS;
  const subject =
    subjectOf(filter) ?? (given.every(isPlain) ? 'numbers' : 'dates');

  // If one end is in milliseconds, a small number at the other end is a day
  // near 1970 and not a year.
  const hasMs = given.some(
    (end) => numberOf(input[end]) !== undefined && !isPlain(end),
  );

  const range: Range = {};
  for (const end of given) {
    const period = periodOf(input[end], hasMs ? 'ms' : undefined);
    const day = period && (end === 'from' ? firstDayOf : lastDayOf)(period);
    range[end] = subject === 'dates' ? day : numberOf(input[end]);
    if (range[end] === undefined) return undefined;
  }
  return given.length === 2 && range.from! > range.to! ? undefined : range;
}
