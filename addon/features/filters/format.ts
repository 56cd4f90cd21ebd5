import type { MapStrings } from '../../core/session/strings';
import { msOf } from '../../lib/filters/days';
import type { DateStep, Scalar } from '../../lib/filters/types';

export interface ValueStrings {
  noValue: string;
  emptyValue: string;
}

/** These are apart from the other words of filters because a checkbox, which every map loads, needs them. */
export const VALUE_STRINGS: ValueStrings = {
  noValue: '(no value)',
  emptyValue: '(empty)',
};

const DATE_PARTS: Record<DateStep, Intl.DateTimeFormatOptions> = {
  day: { year: 'numeric', month: 'short', day: 'numeric' },
  month: { year: 'numeric', month: 'short' },
  year: { year: 'numeric' },
};

/** Formats one end of a range. A date reads the same in every time zone. */
export function formatEnd(
  end: string | number,
  unit: DateStep | undefined,
  { locale }: MapStrings,
): string {
  if (typeof end === 'number') {
    return unit
      ? String(end)
      : end.toLocaleString(locale, { maximumFractionDigits: 10 });
  }
  const options = { ...DATE_PARTS[unit ?? 'day'], timeZone: 'UTC' };
  return new Date(msOf(end)).toLocaleDateString(locale, options);
}

export function formatValue(value: Scalar, strings: ValueStrings): string {
  return value === null ? strings.noValue : String(value) || strings.emptyValue;
}
