import { configError } from '../support/errors';
import type { Rule } from '../support/rule';
import type { TableOptions } from './types';

export const LIMIT: Rule = [
  'a number above 0',
  (value) => typeof value === 'number' && value > 0,
];

const RULES: Record<keyof TableOptions, Rule> = {
  maxBytes: LIMIT,
  maxUnpackedBytes: LIMIT,
  maxDepth: LIMIT,
  sheet: [
    'the name of a sheet, or its number from 1',
    (value) =>
      typeof value === 'string' ||
      (Number.isInteger(value) && Number(value) > 0),
  ],
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
  onProgress: ['a function', (value) => typeof value === 'function'],
  onWarning: ['a function', (value) => typeof value === 'function'],
  columns: [
    'a list of column names',
    (value) =>
      Array.isArray(value) && value.every((name) => typeof name === 'string'),
  ],
  dateOrder: [
    '"day-first" or "month-first"',
    (value) => value === 'day-first' || value === 'month-first',
  ],
  decimal: ['"." or ","', (value) => value === '.' || value === ','],
  delimiter: [
    'one character other than a quote or a line break',
    (value) => typeof value === 'string' && /^[^"\r\n\ufeff]$/.test(value),
  ],
  encoding: ['the name of an encoding, such as "windows-1250"', isEncoding],
  headerLine: [
    'a line number, from 1',
    (value) => Number.isInteger(value) && Number(value) > 0,
  ],
};

function isEncoding(label: unknown): boolean {
  try {
    return Boolean(new TextDecoder(String(label)));
  } catch {
    return false;
  }
}

export function checkOptions(
  options: TableOptions,
  more: Record<string, Rule> = {},
): void {
  for (const [name, [expected, accepts]] of Object.entries({
    ...RULES,
    ...more,
  })) {
    const value = options[name as keyof TableOptions];
    if (value !== undefined && !accepts(value))
      throw configError(name, `expected ${expected}`);
  }
}
