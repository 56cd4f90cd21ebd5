// Finds the time of day and the zone in a date's text, which is in lower case here.
import { ownValue } from '../support/objects';
import { monthNamed } from './month-names';

export interface Clock {
  /** Minutes since the midnight of the written day. */
  minutes: number;
  /** Two digits, and any fraction. */
  seconds: string;
  /** Minutes east of UTC. Undefined if the text has no zone, or one that is not known. */
  offset: number | undefined;
  hasUnknownZone: boolean;
}

/** Hours east of UTC. The American names are those of RFC 2822. Names such as IST, which several zones use, are left out. */
// prettier-ignore
const ZONES: Record<string, number> = {
  z: 0, ut: 0, utc: 0, gmt: 0,
  est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
  akst: -9, akdt: -8, hst: -10,
  wet: 0, west: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3,
  sast: 2, hkt: 8, sgt: 8, jst: 9, kst: 9,
  awst: 8, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13,
};

const SECONDS = String.raw`(\d\d(?:[.,:]\d+)?)`;
const HALF = String.raw`(?: ?([ap])\.? ?m\b\.?)?`;
const NAME = String.raw`(?: ?\[?(?<name>[a-z]+(?:/[a-z_-]+)+|[a-z]{1,5}(?![a-z]))\]?)?`;
const OFFSET = String.raw`(?: ?([+-])(\d\d?)(?::?(\d\d))?)?`;
const REMARK = String.raw`(?: ?(?:\(.*\)|\[.*\]|[a-z]{3,5}$))?`;

/** Each captures the hour, the minute and the seconds. */
const CLOCKS = [
  String.raw`(?:^|[ t_,]|(?<=[/a-z]\d{4}):)(\d\d?)[:h](\d\d?)(?::${SECONDS})?`,
  String.raw`(?:(?<=\d)t|(?<=^\d{4}-\d\d-\d\d) )(\d\d)(?:(\d\d)${SECONDS}?)?`,
  String.raw`(?<=^\d{8})[ _-]?(\d\d)(\d\d)${SECONDS}?`,
  String.raw`(?<=\d[-/.]\w+[-/.]\d+)[ -](\d\d?)\.(\d\d)(?:\.${SECONDS})?`,
  String.raw` (\d\d?)()()(?= ?[ap]\.?m\b)`,
].map((time) => new RegExp(`${time}${HALF}${NAME}${OFFSET}${REMARK}(?= |,|$)`));

/** XML Schema lets a day with no time have a zone, which does not move it. */
const ZONED_DAY = /^(\d{4}-\d\d-\d\d) ?(?:z|utc|gmt|[+-]\d\d:\d\d)$/;

/** Parts text into its date and its time. Undefined if the time cannot exist. */
export function splitClock(
  text: string,
): { date: string; clock?: Clock } | undefined {
  const day = ZONED_DAY.exec(text)?.[1];
  if (day) return { date: day };
  for (const pattern of CLOCKS) {
    const found = pattern.exec(text);
    if (!found) continue;
    const name = found.groups?.['name'];
    // The word after the time may be the month, and not a zone.
    const month = name && monthNamed(name) ? name : '';
    const clock = clockOf(found, month ? undefined : name);
    return clock && { date: text.replace(found[0], month).trim(), clock };
  }
  return { date: text };
}

function clockOf(found: RegExpExecArray, name?: string): Clock | undefined {
  const [, hours, minute, second, half, , sign, zoneHours, zoneMinutes] = found;
  const written = Number(hours);
  const isTwelveHour = half && written <= 12;
  if (half === 'a' && !isTwelveHour) return undefined;
  const hour = isTwelveHour
    ? (written % 12) + (half === 'p' ? 12 : 0)
    : written;
  const minutes = hour * 60 + Number(minute || 0);
  const seconds = (second || '00').replace(/[,:]/, '.');
  const shift = Number(zoneHours ?? 0) * 60 + Number(zoneMinutes ?? 0);
  const isPossible =
    Number(minute || 0) < 60 &&
    minutes <= 24 * 60 &&
    Number(seconds) < 61 &&
    shift < 24 * 60;
  if (!isPossible) return undefined;

  const named = name === undefined ? undefined : ownValue(ZONES, name);
  const offset = sign ? (sign === '-' ? -shift : shift) : named && named * 60;
  const isWord = name === 'h' || name === 'hrs' || name === 'uhr';
  const hasUnknownZone = Boolean(name) && !isWord && offset === undefined;
  return { minutes, seconds, offset, hasUnknownZone };
}

/** The time as it follows a day in ISO text, such as `T09:05:00+01:00`. */
export function isoTime({ minutes, seconds, offset }: Clock): string {
  const time = `T${hoursAndMinutes(minutes)}:${seconds}`;
  if (offset === undefined) return time;
  if (offset === 0) return `${time}Z`;
  return time + (offset < 0 ? '-' : '+') + hoursAndMinutes(Math.abs(offset));
}

function hoursAndMinutes(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
