// A spreadsheet holds a date as a count of days, with the time as its fraction.
import { DAY_MS, msOf } from '../filters/days';

export type SerialFormat = 'excel' | 'excel-1904';

const DAY_ZERO = {
  excel: msOf('1899-12-30'),
  'excel-1904': msOf('1904-01-01'),
};

/** Excel counts a 29 February 1900, which never was. Earlier serials are a day behind for that. */
const FALSE_LEAP_DAY = 60;

export function isSerialFormat(format: unknown): format is SerialFormat {
  return format === 'excel' || format === 'excel-1904';
}

/** The serial at which a day starts. It is at least 1, as a smaller one is a time with no date. */
export function serialAt(midnight: number, format: SerialFormat): number {
  const days = (midnight - DAY_ZERO[format]) / DAY_MS;
  const isEarly = format === 'excel' && days <= FALSE_LEAP_DAY + 1;
  return Math.max(1, isEarly ? days - 1 : days);
}

/** Epoch milliseconds, to the nearest second of the same day. */
export function msOfSerial(
  serial: number,
  format: SerialFormat,
): number | undefined {
  if (serial < 1) return undefined;
  const isEarly = format === 'excel' && serial < FALSE_LEAP_DAY + 1;
  const days = Math.floor(serial);
  const shifted = isEarly ? Math.min(days + 1, FALSE_LEAP_DAY + 1) : days;
  const time = Math.round(((serial - days) * DAY_MS) / 1000) * 1000;
  return DAY_ZERO[format] + shifted * DAY_MS + Math.min(time, DAY_MS - 1000);
}
