import type { Scalar } from '../../lib/filters/types';

export interface ValueStrings {
  noValue: string;
  emptyValue: string;
}

/** These are apart from the other words of filters because a checkbox, which every map loads, needs them. */
export const VALUE_STRINGS: ValueStrings = {
  noValue: '(no value)',
  emptyValue: '(empty)',
};

export function formatValue(value: Scalar, strings: ValueStrings): string {
  return value === null ? strings.noValue : String(value) || strings.emptyValue;
}
