// One value may be read in several ways, and the rest of its column often says which is meant.
import { looksLikeYear } from '../filters/condition';
import { unitOf } from '../filters/days';
import type { DateOrder, DateReading } from '../filters/types';
import { numberOf } from '../support/objects';
import { isCompact, readDate } from './read-date';

/** A timestamp in seconds is at least this large from 1973 on. */
const LIKELY_EPOCH = 1e8;
const MONTHS = 12;
const LIKELY_COMPACT = /^(1[5-9]|2[01])\d{4}(\d\d)*$/;
/** Only text that has this can have a day and a month before its year. */
const TWO_NUMBERS = /(?<![\d:./-])(\d\d?)[-/. ]+(\d\d?)[-/. ]+\d\d/;

/** Gathers what the distinct values of a column show of how it is written. */
export class DateEvidence {
  readonly #orders = new Set<DateOrder>();
  #numbers = 0;
  #years = 0;
  #epochs = 0;
  #seconds = 0;
  #compacts = 0;
  #hasSureCompact = false;

  static of(values: Iterable<unknown>): DateEvidence {
    const evidence = new DateEvidence();
    for (const value of values) evidence.add(value);
    return evidence;
  }

  add(value: unknown): void {
    const number = numberOf(value);
    if (number !== undefined) return this.#addNumber(number);
    if (typeof value !== 'string') return;
    // Reading a date is slow, so only a value that may bring news is read.
    const [, first, second] = TWO_NUMBERS.exec(value) ?? [];
    const order = Number(first) > MONTHS ? 'day-first' : 'month-first';
    const isTelling = Math.max(Number(first), Number(second)) > MONTHS;
    if (!isTelling || this.#orders.has(order)) return;
    if (readDate(value)[0]?.order === order) this.#orders.add(order);
  }

  /** Whether the numbers, if there are any, look like dates more than like amounts. */
  get isOfDates(): boolean {
    // Some dates lie near 1970 and some amounts are vast, so at least half of
    // the values must look like timestamps.
    return this.#years === this.#numbers || this.#epochs >= this.#numbers / 2;
  }

  /** Whether most of the numbers spell dates. The others are then blanks such as 0 and 99999999. */
  get isCompact(): boolean {
    const others = this.#numbers - this.#years - this.#compacts;
    return this.#hasSureCompact
      ? this.#compacts >= others
      : this.#compacts > 1 && this.#compacts >= others * 10;
  }

  /** Fills in what `given` leaves open, where the values settle it. */
  settle({ dateFormat, dateOrder }: DateReading): DateReading {
    const [order, rival] = this.#orders;
    // A few seconds of 1970 spell a date by chance.
    const isSeconds = this.#hasSureCompact && this.#seconds > this.#compacts;
    const counted = isSeconds ? 'seconds' : undefined;
    return {
      dateFormat: dateFormat ?? (this.isCompact ? 'compact' : counted),
      dateOrder: dateOrder ?? (rival ? undefined : order),
    };
  }

  #addNumber(number: number): void {
    this.#numbers++;
    if (looksLikeYear(number)) this.#years++;
    if (Math.abs(number) >= LIKELY_EPOCH) this.#epochs++;
    const spellsDate =
      LIKELY_COMPACT.test(String(number)) &&
      readDate(number, { dateFormat: 'compact' }).length > 0;
    if (spellsDate) {
      this.#compacts++;
      this.#hasSureCompact ||= isCompact(number);
    } else if (unitOf(number) === 'seconds') this.#seconds++;
  }
}
