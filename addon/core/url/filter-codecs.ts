import type { Exclusion, Range, Scalar } from '../../lib/filters/types';
import { isExclusion, isScalar } from '../../lib/filters/values';
import { numberOf } from '../../lib/support/objects';
import { parseJsonList } from './codecs';
import type { Codec } from './types';

/** No filter, for a filter whose default is to filter. */
const EVERYTHING = '*';
/** No list is written so, as the value `*` is always quoted. */
const ALL_EXCEPT = '*,except,';
const ITEM = /("(?:[^"\\]|\\[^])*"|[^,]*)(,|$)/gy;

/**
 * Values between commas. `null`, booleans and numbers are bare; text is in JSON
 * quotes only where it would otherwise be read as something else.
 */
export const listCodec: Codec<readonly Scalar[] | null> = {
  parse(text) {
    if (text === EVERYTHING) return null;
    if (text === '') return [];
    if (text.startsWith('[')) {
      const list = parseJsonList(text);
      return list?.every(isScalar) ? list : undefined;
    }

    const values: (Scalar | undefined)[] = [];
    for (const [, item = '', comma] of text.matchAll(ITEM)) {
      if (item !== '') values.push(parseItem(item));
      if (!comma) break;
    }
    return values.every(isScalar) ? values : undefined;
  },

  format: (values) => values?.map(formatItem).join(',') ?? EVERYTHING,
};

/** A multi-select: the list of values to keep, or `*,except,` and those to leave out. */
export const valuesCodec: Codec<readonly Scalar[] | Exclusion | null> = {
  parse(text) {
    // A controller that declares an array holds an exclusion as its only item.
    const [only] = (text.startsWith('[{') && parseJsonList(text)) || [];
    if (isExclusion(only)) return only;
    if (!text.startsWith(ALL_EXCEPT)) return listCodec.parse(text);
    const except = listCodec.parse(text.slice(ALL_EXCEPT.length));
    return except ? { except } : undefined;
  },

  format: (value) =>
    isExclusion(value)
      ? ALL_EXCEPT + listCodec.format(value.except)
      : listCodec.format(value),
};

/** `from..to`. The ends stay as written, for the filter to read. */
export const rangeCodec: Codec<Range | null> = {
  parse(text) {
    const ends = text.startsWith('[') ? parseJsonList(text) : text.split('..');
    if (ends?.length !== 2 || !ends.every(isScalar)) return undefined;
    const [from, to] = ends as (string | number)[];
    return { from, to };
  },

  format: (range) => `${range?.from ?? ''}..${range?.to ?? ''}`,
};

/** The items of a list as text. A malformed list has none. */
export function readTexts(text: string): string[] {
  return listCodec.parse(text)?.map(String) ?? [];
}

/** For a list that `readTexts` will read, in which a number needs no quotes. */
export function plainest(text: string): string | number {
  return String(Number(text)) === text && Number.isFinite(Number(text))
    ? Number(text)
    : text;
}

function parseItem(item: string): Scalar | undefined {
  const isLiteral =
    /^("|(null|true|false)$)/.test(item) ||
    String(numberOf(item) ?? '') === item;
  if (!isLiteral) return item;
  return parseJsonList(`[${item}]`)?.[0] as Scalar | undefined;
}

function formatItem(value: Scalar): string {
  const isPlainText =
    typeof value === 'string' &&
    // A lone surrogate survives only as a JSON escape.
    !/^$|^\*$|^\[|,|\p{Surrogate}/u.test(value) &&
    parseItem(value) === value;
  return isPlainText ? value : JSON.stringify(value);
}
