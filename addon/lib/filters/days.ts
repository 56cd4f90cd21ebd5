// In this file, a day is ISO text (`YYYY-MM-DD`) and is always in UTC.
import { numberOf } from '../support/objects';
import type { DateStep } from './types';

type Unit = 'ms' | 'seconds' | 'year';

export const DAY_MS = 86_400_000;
export const FIRST_DAY = '0000-01-01';
export const LAST_DAY = '9999-12-31';

/** A number nearer zero than this is a year. */
export const YEAR_LIMIT = 1e4;
/** A timestamp below this is read as seconds (up to the year 2286), and any other as milliseconds. */
export const SECONDS_LIMIT = 1e10;

const ISO =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::[\d.]+)?(?:Z|([+-])(\d\d):?(\d\d)?)?)?)?)?$/;

export function msOf(day: string): number {
  return Date.parse(`${day}T00:00:00Z`);
}

export function dayAt(ms: number): string | undefined {
  const date = new Date(Math.floor(ms));
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999
    ? date.toISOString().slice(0, 10)
    : undefined;
}

/** The day, month or year that ISO text names. A time with no offset is in UTC. */
export function periodOfText(text: string): string | undefined {
  const [, year, month, day, hour, minute, sign, hours, minutes] =
    ISO.exec(text) ?? [];
  const first = `${year}-${month ?? '01'}-${day ?? '01'}`;
  if (!year || dayAt(msOf(first)) !== first) return undefined;
  if (!sign) return text.slice(0, 10);

  const offset = Number(hours) * 60 + Number(minutes ?? 0);
  const local = Number(hour) * 60 + Number(minute);
  return dayAt(
    msOf(first) + (local + (sign === '-' ? offset : -offset)) * 60_000,
  );
}

/** The day, month or year that an end of a range stands for. `lib/dates` reads the values in data. */
export function periodOf(value: unknown, unit?: Unit): string | undefined {
  if (value instanceof Date) return dayAt(value.getTime());
  const number = numberOf(value);
  if (number === undefined) {
    return typeof value === 'string' ? periodOfText(value) : undefined;
  }

  unit ??= unitOf(number);
  if (unit !== 'year') return dayAt(unit === 'ms' ? number : number * 1000);
  const isYear = number >= 0 && number < YEAR_LIMIT;
  return isYear ? String(Math.floor(number)).padStart(4, '0') : undefined;
}

export function firstDayOf(period: string): string {
  return period + FIRST_DAY.slice(period.length);
}

export function lastDayOf(period: string): string {
  if (period.length !== 7) return period + LAST_DAY.slice(period.length);
  const date = new Date(msOf(firstDayOf(period)));
  return dayAt(date.setUTCMonth(date.getUTCMonth() + 1, 0))!;
}

export function isDateStep(step: unknown): step is DateStep {
  return step === 'day' || step === 'month' || step === 'year';
}

export function unitOf(number: number): Unit {
  const size = Math.abs(number);
  if (size < YEAR_LIMIT) return 'year';
  return size < SECONDS_LIMIT ? 'seconds' : 'ms';
}
