import { isReservedName } from '../support/names';
import { conditionOf, HUGE, shiftDay, type Days, type Span } from './condition';
import { modernFilter } from './legacy-filter';
import type { Spellings } from './spellings';
import type { ActiveFilter } from './types';

type Expression = unknown[];

const MINUTES_A_DAY = 1440;
const TEXT = ['var', 'text'];

/**
 * Builds one GL filter that keeps a feature only if the layer's `own` filter
 * and all of `conditions` keep it.
 */
export function combineFilters(
  own: unknown,
  conditions: readonly unknown[],
): unknown {
  return [
    'all',
    ...((own ?? null) === null ? [] : [modernFilter(own)]),
    ...conditions,
  ];
}

/** Without the `spellings` of its column, a range of dates keeps only numbers and ISO text. */
export function filterToExpression(
  filter: ActiveFilter,
  spellings?: Spellings,
): Expression {
  const condition = conditionOf(filter);
  const value = ['get', filter.column];
  // For a column such as `constructor`, an engine finds the member of
  // `Object.prototype` on a feature that lacks it.
  const isNull = isReservedName(filter.column)
    ? ['in', ['typeof', value], ['literal', ['null', 'object']]]
    : ['==', value, null];

  if (condition.kind === 'values') {
    // This uses `in`, because `match` mishandles labels such as "constructor".
    const isListed = ['in', ['to-string', value], ['literal', condition.texts]];
    const isKept = condition.isNegated ? ['!', isListed] : isListed;
    return ['case', isNull, condition.keepsNull, isKept];
  }

  const { spans, days } = condition;
  const isIso = [
    'all',
    ['==', ['typeof', value], 'string'],
    ['==', slice(4, 5), '-'],
  ];
  const isPlainlyKept = [
    'case',
    ['==', TEXT, ''],
    false,
    isIso,
    days ? inDays(days) : false,
    inSpans(spans),
  ];
  const isKept =
    days && spellings
      ? spellings.expression(TEXT, days, isPlainlyKept)
      : isPlainlyKept;
  return ['let', 'text', ['to-string', value], isKept];
}

function inSpans(spans: Span[]): Expression {
  const isIn = (span: Span): Expression => [
    'all',
    ...span.map(([operator, bound]) => [operator, ['var', 'number'], bound]),
  ];
  // Text that is not a number falls back to a number that lies outside every span.
  const number = ['to-number', TEXT, HUGE * 10];
  return ['let', 'number', number, ['any', ...spans.map(isIn)]];
}

/**
 * Tests ISO text against a range of days. A UTC offset can move a time to the
 * day before or after, so the range is shifted to match.
 */
function inDays({ from, to }: Days): Expression {
  const date = slice(0, 10);
  const overlaps = (shift: number): Expression => [
    'all',
    ['>=', date, ['slice', shiftDay(from, shift), 0, ['length', date]]],
    ['<=', date, shiftDay(to, shift)],
  ];
  const minutes = ['var', 'minutes'];
  return [
    'let',
    'minutes',
    minutesInUtc(),
    [
      'case',
      ['<', minutes, 0],
      overlaps(1),
      ['>=', minutes, MINUTES_A_DAY],
      overlaps(-1),
      overlaps(0),
    ],
  ];
}

/**
 * The time in UTC, as minutes since the start of the written date. It is zero
 * when the text has no offset.
 */
function minutesInUtc(): Expression {
  const clock = (hours: unknown, minutes: unknown): Expression => [
    '+',
    ['*', 60, ['to-number', hours, 0]],
    ['to-number', minutes, 0],
  ];
  const at = (sign: string): Expression => ['index-of', sign, TEXT, 16];
  const offset = (sign: string): Expression => [
    'let',
    'zone',
    ['slice', TEXT, ['+', at(sign), 1]],
    clock(
      ['slice', ['var', 'zone'], 0, 2],
      [
        'case',
        ['>', ['length', ['var', 'zone']], 2],
        ['slice', ['var', 'zone'], -2],
        '0',
      ],
    ),
  ];
  const local = clock(slice(11, 13), slice(14, 16));
  return [
    'case',
    ['>', at('+'), 0],
    ['-', local, offset('+')],
    ['>', at('-'), 0],
    ['+', local, offset('-')],
    0,
  ];
}

function slice(start: number, end: number): Expression {
  return ['slice', TEXT, start, end];
}
