// A condition spells out what a filter keeps, so that the GL, SQL and JavaScript compilers agree.
import { isSerialFormat, serialAt } from '../dates/serials';
import { isList } from '../support/objects';
import {
  DAY_MS,
  dayAt,
  FIRST_DAY,
  firstDayOf,
  LAST_DAY,
  lastDayOf,
  msOf,
  SECONDS_LIMIT,
  YEAR_LIMIT,
} from './days';
import type { ActiveFilter, DateFormat, Scalar } from './types';
import { isExclusion } from './values';

/** Stands in for infinity, which JSON lacks. */
export const HUGE = 1e300;

export type Comparison = [operator: '>=' | '>' | '<=' | '<', bound: number];

/** The numbers that pass both comparisons. */
export type Span = [low: Comparison, high: Comparison];

export interface Days {
  from: string;
  to: string;
}

/** Keeps the values in `texts` or, with `isNegated`, all other values. */
export interface ValuesCondition {
  kind: 'values';
  texts: string[];
  isNegated: boolean;
  keepsNull: boolean;
}

/** Keeps a number in any of `spans`, and a written date that overlaps `days`. */
export interface RangeCondition {
  kind: 'range';
  spans: Span[];
  days: Days | undefined;
}

export function conditionOf(
  filter: ActiveFilter,
): ValuesCondition | RangeCondition {
  const { value } = filter;
  if (isList(value)) return valuesCondition(value, false);
  if (isExclusion(value)) return valuesCondition(value.except, true);

  const { from, to } = value;
  if (typeof (from ?? to) === 'string') {
    const days = {
      from: String(from ?? FIRST_DAY),
      to: String(to ?? LAST_DAY),
    };
    return { kind: 'range', spans: dateSpans(days, filter.dateFormat), days };
  }

  const plain: Span = [
    ['>=', Number(from ?? -HUGE)],
    ['<=', Number(to ?? HUGE)],
  ];
  const ends = [from, to].filter((end) => end !== undefined).map(Number);
  if (filter.type !== 'timeline' || !ends.every(looksLikeYear)) {
    return { kind: 'range', spans: [plain], days: undefined };
  }

  // These bounds may be years or amounts, so both are matched. Timestamps in
  // seconds are not, as they look like amounts.
  const days = { from: `${from ?? '0000'}-01-01`, to: `${to ?? '9999'}-12-31` };
  const small = within(plain, -SECONDS_LIMIT, SECONDS_LIMIT);
  const spans = [small, ...bySize(spanIn('ms', days), SECONDS_LIMIT, HUGE)];
  return { kind: 'range', spans: spans.filter(isPossible), days };
}

export function looksLikeYear(number: number): boolean {
  return Number.isInteger(number) && number >= 1000 && number < 3000;
}

export function shiftDay(day: string, days: number): string {
  return dayAt(msOf(day) + days * DAY_MS) ?? day;
}

function valuesCondition(
  values: readonly Scalar[],
  isNegated: boolean,
): ValuesCondition {
  const texts = values.filter((value) => value !== null).map(String);
  const keepsNull = values.includes(null) !== isNegated;
  return { kind: 'values', texts, isNegated, keepsNull };
}

/** The span of numbers that represent `days` in the given date format. */
export function spanIn(format: Exclude<DateFormat, 'iso'>, days: Days): Span {
  const [start, end] = endsIn(format, days);
  return [
    ['>=', start],
    ['<', end],
  ];
}

function endsIn(
  format: Exclude<DateFormat, 'iso'>,
  { from, to }: Days,
): [start: number, end: number] {
  if (format === 'year') return [parseInt(from), parseInt(to) + 1];
  const digits = (day: string): number => Number(day.replaceAll('-', ''));
  if (format === 'compact') return [digits(from), digits(to) + 1];
  const [start, end] = [msOf(from), msOf(to) + DAY_MS];
  if (isSerialFormat(format))
    return [serialAt(start, format), serialAt(end, format)];
  return format === 'seconds' ? [start / 1000, end / 1000] : [start, end];
}

/** Whether a value falls in `days`, whichever of `dates` it means. */
export function holdsDates(
  { from, to }: Days,
  dates: readonly { period: string }[],
): boolean {
  return (
    dates.length > 0 &&
    dates.every(
      ({ period }) => lastDayOf(period) >= from && firstDayOf(period) <= to,
    )
  );
}

function dateSpans(days: Days, format: DateFormat | undefined): Span[] {
  if (format && format !== 'iso') return [spanIn(format, days)];
  return [
    spanIn('year', days),
    ...bySize(spanIn('seconds', days), YEAR_LIMIT, SECONDS_LIMIT),
    ...bySize(spanIn('ms', days), SECONDS_LIMIT, HUGE),
  ].filter(isPossible);
}

/**
 * The negative and positive parts of `span` whose absolute value is at least
 * `least` and under `limit`.
 */
function bySize(span: Span, least: number, limit: number): Span[] {
  return [
    clip(span, [
      ['>', -limit],
      ['<=', -least],
    ]),
    clip(span, [
      ['>=', least],
      ['<', limit],
    ]),
  ];
}

function within(span: Span, above: number, below: number): Span {
  return clip(span, [
    ['>', above],
    ['<', below],
  ]);
}

function clip([low, high]: Span, [floor, ceiling]: Span): Span {
  const isFloorTighter =
    floor[1] > low[1] || (floor[1] === low[1] && floor[0] === '>');
  const isCeilingTighter =
    ceiling[1] < high[1] || (ceiling[1] === high[1] && ceiling[0] === '<');
  return [isFloorTighter ? floor : low, isCeilingTighter ? ceiling : high];
}

function isPossible([[, low], [, high]]: Span): boolean {
  return low <= high;
}
