// An axis divides the range of a timeline into steps, numbered from 0.
import { readDate } from '../dates/read-date';
import { DateEvidence } from '../dates/settle';
import { numberOf } from '../support/objects';
import {
  DAY_MS,
  dayAt,
  firstDayOf,
  isDateStep,
  lastDayOf,
  msOf,
  periodOf,
} from './days';
import type { DateReading, DateStep, FilterDefinition, Scalar } from './types';
import { subjectOf } from './values';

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
 * Undefined when neither gives a range. A server takes numbers such as 20200131
 * for dates only under a `dateFormat`, so with `isServed` they stay numbers.
 */
export function axisFor(
  filter: FilterDefinition,
  values: readonly Scalar[],
  isServed = false,
): Axis | undefined {
  const bounds = [filter.min, filter.max].filter(
    (bound) => bound !== undefined,
  );
  const evidence = DateEvidence.of(values);
  const looksDated =
    bounds.length > 0
      ? DateEvidence.of(bounds).isOfDates
      : evidence.isOfDates || (evidence.isCompact && !isServed);
  const subject = subjectOf(filter) ?? (looksDated ? 'dates' : 'numbers');
  return subject === 'dates'
    ? dateAxis(filter, values, evidence.settle(filter))
    : numberAxis(filter, values);
}

function dateAxis(
  filter: FilterDefinition,
  values: readonly Scalar[],
  reading: DateReading,
): Axis | undefined {
  const periodsOf = (value: unknown): string[] =>
    readDate(value, reading).map(({ period }) => period);
  // The histogram asks for every value again.
  const known = new Map<unknown, string[]>(
    values.map((value) => [value, periodsOf(value)]),
  );
  const periods = [...new Set([...known.values()].flat())].sort();
  const earliest = periodOf(filter.min) ?? periods[0];
  // A year or a month sorts before the days in it, but ends after them.
  const latest = periodOf(filter.max) ?? periods.map(lastDayOf).sort().at(-1);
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
      const [period, other] = known.get(value) ?? periodsOf(value);
      if (!period || other) return undefined;
      return ordinal(firstDayOf(period), unit) - origin;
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
