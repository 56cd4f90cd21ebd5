import { fold } from '../support/fold';
import type { Value } from '../tables/types';

export type Axis = 'latitude' | 'longitude';

/** A lone "O" is left out, as it is east in German and west in Spanish. */
const HEMISPHERES: [RegExp, Axis, 1 | -1][] = [
  [/^(n|north|northern|nord|norte|noord|北)$/, 'latitude', 1],
  [/^(s|south|southern|sud|sur|sul|zuid|南)$/, 'latitude', -1],
  [/^(e|east|eastern|est|este|leste|ost|oost|东|東)$/, 'longitude', 1],
  [/^(w|west|western|ouest|oeste|ovest|西)$/, 'longitude', -1],
];
const LETTER = /^([NSEW])?\s*(.*?)\s*([NSEW])?$/i;
const PARTS =
  /^([-+]?) ?([\d.]+)(?:(?: ?(?:[°º˚:度]|deg|d) ?|[ -])(?:([\d.]+)(?:(?: ?['′’´:分m] ?|[ -])(?:([\d.]+) ?(?:["″”秒]|['′’´]{2})?)?)?)?)?$/i;
/** Aviation and GPS loggers run the parts together, as in `404246N` and `07400.367W`. */
const PACKED =
  /^(?:(\d\d)(?=[\d.]+[NS])|(\d{3})(?=[\d.]+[EW]))(?:(\d\d\.\d+)|(\d\d)(\d\d(?:\.\d\d?)?)?)([NSEW])$/;
const LONGEST = 60;

/** The sign that a word such as "W" or "South" gives to an axis. Undefined for any other word. */
export function signOf(
  word: Value | undefined,
  axis: Axis,
): 1 | -1 | undefined {
  const text = fold(String(word ?? ''));
  return HEMISPHERES.find(([is, of]) => of === axis && is.test(text))?.[2];
}

/** The axis of a cell that names its own hemisphere, as `48°7′N` does. */
export function axisOfCell(cell: Value | undefined): Axis | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST) return undefined;
  const [, before, , after = before] = LETTER.exec(cell) ?? [];
  if (!after) return undefined;
  return /[NS]/i.test(after) ? 'latitude' : 'longitude';
}

/** Adds up the parts of an angle without a sign. NaN if a part is out of range. */
export function sumOf(degrees: number, minutes = 0, seconds = 0): number {
  // Rounding can leave exactly 60.
  const fits = (part: number): boolean => part >= 0 && part <= 60;
  if (!fits(minutes) || !fits(seconds)) return NaN;
  return degrees + minutes / 60 + seconds / 3600;
}

/**
 * Reads a cell as degrees, or as NaN. A comma or a point is always a decimal
 * mark, as degrees have no thousands.
 */
export function degreesOf(cell: Value | undefined): number {
  if (typeof cell === 'number') return cell;
  if (typeof cell !== 'string' || !cell || cell.length > LONGEST) return NaN;
  const plain = Number(cell);
  if (!Number.isNaN(plain)) return plain;

  const text = cell
    .replace(/[！-～]/g, (digit) => digit.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/[−–]/, '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
    .replace(/,/g, '.')
    .replace(PACKED, (_, ...parts: string[]) => {
      return `${parts.slice(0, 5).filter(Boolean).join(' ')}${parts[5]}`;
    })
    // After "m" for minutes, "s" means seconds and not south.
    .replace(/(m ?[\d.]+)s/, '$1');
  if (!Number.isNaN(Number(text))) return Number(text);

  const [, before = '', angle = '', after = ''] = LETTER.exec(text) ?? [];
  const [, sign, degrees = '', minutes, seconds] = PARTS.exec(angle) ?? [];
  if (!degrees || (minutes && degrees.includes('.'))) return NaN;
  const size = sumOf(+degrees, Number(minutes ?? 0), Number(seconds ?? 0));
  return /[-SW]/i.test(`${before}${sign}${after}`) ? -size : size;
}
