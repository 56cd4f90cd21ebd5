// An axis divides the range of a timeline into steps, numbered from 0.
import { numberOf } from '../support/objects';
import {
  DAY_MS,
  dayAt,
  firstDayOf,
  isDateStep,
  lastDayOf,
  looksLikeYear,
  msOf,
  periodOf,
} from './days';
import type { DateStep, FilterDefinition, Scalar } from './types';
import { subjectOf } from './values';

/** A timestamp in seconds is at least this large from 1973 on. */
const LIKELY_EPOCH = 1e8;
const MOST_DAYS = 400;
const MOST_MONTHS = 360;
const NUMBER_STEPS = 100;

export interface Axis {
  /** Undefined when the axis is of plain numbers. */
  unit: DateStep | undefined;
  /** The number of the last step. */
  last: number;
  /** The step that a value of the data falls in. It may lie off the axis. */
  stepOf(value: unknown): number | undefined;
  start(step: number): string | number;
  end(step: number): string | number;
}

/**
 * Builds a filter's axis, taking from `values` what its options leave out.
 * Undefined when neither gives a range.
 */
export function axisFor(
  filter: FilterDefinition,
  values: readonly Scalar[],
): Axis | undefined {
  const bounds = [filter.min, filter.max].filter(
    (bound) => bound !== undefined,
  );
  const subject =
    subjectOf(filter) ?? guessSubject(bounds.length > 0 ? bounds : values);
  return subject === 'dates'
    ? dateAxis(filter, values)
    : numberAxis(filter, values);
}

function guessSubject(values: readonly unknown[]): 'dates' | 'numbers' {
  const numbers = values.map(numberOf).filter((number) => number !== undefined);
  const isDates =
    numbers.every(looksLikeYear) ||
    // Some dates lie near 1970 and some amounts are vast, so at least half of
    // the values must look like timestamps.
    numbers.filter((n) => Math.abs(n) >= LIKELY_EPOCH).length >=
      numbers.length / 2;
  return isDates ? 'dates' : 'numbers';
}

function dateAxis(
  filter: FilterDefinition,
  values: readonly Scalar[],
): Axis | undefined {
  const { dateFormat } = filter;
  const periods = values
    .flatMap((value) => periodOf(value, dateFormat) ?? [])
    .sort();
  const earliest = periodOf(filter.min) ?? periods[0];
  const latest = periodOf(filter.max) ?? periods.at(-1);
  if (!earliest || !latest) return undefined;

  const [from, to] = [firstDayOf(earliest), lastDayOf(latest)];
  const unit = isDateStep(filter.step)
    ? filter.step
    : fittingUnit(from, to, periods.length > 0 ? periods : [earliest, latest]);
  const origin = ordinal(from, unit);
  return {
    unit,
    last: Math.max(0, ordinal(to, unit) - origin),
    stepOf(value) {
      const period = periodOf(value, dateFormat);
      return period ? ordinal(firstDayOf(period), unit) - origin : undefined;
    },
    start: (step) => firstDayOf(periodAt(origin + step, unit)),
    end: (step) => lastDayOf(periodAt(origin + step, unit)),
  };
}

/** The finest unit that the data is written in and that gives a slider few enough steps. */
function fittingUnit(from: string, to: string, periods: string[]): DateStep {
  const fits = (unit: DateStep, length: number, most: number): boolean =>
    periods.some((period) => period.length >= length) &&
    ordinal(to, unit) - ordinal(from, unit) <= most;
  if (fits('day', 10, MOST_DAYS)) return 'day';
  return fits('month', 7, MOST_MONTHS) ? 'month' : 'year';
}

function ordinal(day: string, unit: DateStep): number {
  if (unit === 'day') return msOf(day) / DAY_MS;
  const year = Number(day.slice(0, 4));
  return unit === 'year' ? year : year * 12 + Number(day.slice(5, 7)) - 1;
}

function periodAt(count: number, unit: DateStep): string {
  const pad = (number: number, digits: number): string =>
    String(number).padStart(digits, '0');
  if (unit === 'day') return dayAt(count * DAY_MS)!;
  if (unit === 'year') return pad(count, 4);
  return `${pad(Math.floor(count / 12), 4)}-${pad((count % 12) + 1, 2)}`;
}

function numberAxis(
  filter: FilterDefinition,
  values: readonly Scalar[],
): Axis | undefined {
  const numbers = values
    .flatMap((value) => numberOf(value) ?? [])
    .sort((a, b) => a - b);
  const least = numberOf(filter.min) ?? numbers[0];
  const most = numberOf(filter.max) ?? numbers.at(-1);
  if (least === undefined || most === undefined) return undefined;

  const isWhole = numbers.length > 0 && numbers.every(Number.isInteger);
  const round =
    10 ** Math.round(Math.log10((most - least || 1) / NUMBER_STEPS));
  const size = numberOf(filter.step) ?? (isWhole ? Math.max(1, round) : round);
  // Twelve digits drop the noise of binary fractions.
  const tidy = (number: number): number => Number(number.toPrecision(12));
  const origin = numberOf(filter.min) ?? Math.floor(tidy(least / size)) * size;
  const at = (step: number): number => {
    const value = tidy(tidy(origin) + tidy(step * size));
    return filter.max === undefined ? value : Math.min(value, most);
  };

  const last = Math.max(0, Math.ceil(tidy((most - origin) / size)));

  return {
    unit: undefined,
    last,
    stepOf(value) {
      const number = numberOf(value);
      if (number === undefined) return undefined;
      // The last step is shorter than the others when `max` falls between two steps.
      return number >= at(last) ? last : Math.round((number - origin) / size);
    },
    start: at,
    end: at,
  };
}
