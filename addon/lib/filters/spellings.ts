// A GL expression can read numbers and strict ISO text. For any other spelling,
// the date reader decides here, and the expression looks its answer up.
import { isCompact, strictPeriodOf, type ReadDate } from '../dates/read-date';
import { numberOf } from '../support/objects';
import { holdsDates, type Days } from './condition';
import type { DateReading, Scalar } from './types';

type Expression = unknown[];

/** Values that mean the same dates. */
interface Alike {
  dates: readonly ReadDate[];
  texts: string[];
}

const HOUR_DIGITS = 2;
const COMPACT_DAY = 8;

/** Whether a GL expression reads the value as the date reader does. */
export function isPlainDate(
  value: Scalar,
  { dateFormat }: DateReading,
): boolean {
  const number = numberOf(value);
  if (number !== undefined) return !isCompact(number, dateFormat);
  return (
    typeof value !== 'string' || !value || strictPeriodOf(value) !== undefined
  );
}

/**
 * The values of a column, filed by their stem: the text before the time of day.
 * A column with a million times of day then needs only an entry for each day.
 */
export class Spellings {
  readonly #byStem = new Map<string, Map<string, Alike>>();

  /** Add the values that are not plain first. A plain one matters only if it shares a stem with them. */
  add(text: string, dates: readonly ReadDate[]): void {
    const stem = stemOf(text);
    const kinds = this.#byStem.get(stem) ?? new Map<string, Alike>();
    const meaning = dates.map(({ period }) => period).join();
    const alike = kinds.get(meaning) ?? { dates, texts: [] };
    alike.texts.push(text);
    this.#byStem.set(stem, kinds.set(meaning, alike));
  }

  hasStemOf(text: string): boolean {
    return this.#byStem.has(stemOf(text));
  }

  get isEmpty(): boolean {
    return this.#byStem.size === 0;
  }

  /** Tests the values that were added against `days`, and leaves all others to `otherwise`. */
  expression(text: Expression, days: Days, otherwise: unknown): unknown {
    const keptStems: string[] = [];
    const droppedStems: string[] = [];
    const keptTexts: string[][] = [];
    for (const [stem, kinds] of this.#byStem) {
      const all = [...kinds.values()];
      const kept = all.filter(({ dates }) => holdsDates(days, dates));
      if (kept.length === all.length) {
        keptStems.push(stem);
        continue;
      }
      keptTexts.push(...kept.map(({ texts }) => texts));
      if (all.some(({ texts }) => texts.some(couldPassAsPlain)))
        droppedStems.push(stem);
    }
    const stem = stemExpression(text);
    const rest = lookUp(stem, droppedStems, false, otherwise);
    const byStem = lookUp(stem, keptStems, true, rest);
    return lookUp(text, keptTexts.flat(), true, byStem);
  }
}

/** Gives `answer` where `text` is among `labels`. Unlike `in`, `match` takes no longer for a long list. */
export function lookUp(
  text: Expression,
  labels: readonly string[],
  answer: boolean,
  otherwise: unknown,
): unknown {
  if (labels.length === 0) return otherwise;
  // The prefix is there because `match` mishandles labels such as "constructor".
  const prefixed = labels.map((label) => `#${label}`);
  return ['match', ['concat', '#', text], prefixed, answer, otherwise];
}

function couldPassAsPlain(text: string): boolean {
  return text[4] === '-' || !Number.isNaN(Number(text));
}

function stemOf(text: string): string {
  const colon = text.indexOf(':');
  return text.slice(0, Math.max(colon - HOUR_DIGITS, COMPACT_DAY));
}

function stemExpression(text: Expression): Expression {
  const beforeHour = ['-', ['index-of', ':', text], HOUR_DIGITS];
  return ['slice', text, 0, ['max', beforeHour, COMPACT_DAY]];
}
