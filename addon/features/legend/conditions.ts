import { isScalar } from '../../lib/filters/values';
import { isEqual, isList } from '../../lib/support/objects';
import { inputOf, isInteraction, operatorOf } from './expressions';
import type { Input, Test } from './types';

const MIRRORED: Record<string, string> = {
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};
const SIGNS: Record<string, string> = {
  '==': '=',
  '!=': '≠',
  '<=': '≤',
  '>=': '≥',
  all: '&',
  any: '|',
};

/**
 * Evaluates a condition as if nothing were hovered or selected. Undefined if it
 * also depends on the feature.
 */
export function atRest(value: unknown): unknown {
  if (!isList(value)) return value;
  if (isInteraction(value)) return null;
  const parts = value.slice(1).map(atRest);
  const [a, b] = parts;
  switch (value[0]) {
    case 'boolean':
    case 'coalesce':
    case 'number':
    case 'string':
      return parts.find((part) => part !== null);
    case 'all':
      return parts.includes(false) ? false : parts.every(Boolean) || undefined;
    case 'any':
      return parts.includes(true) || (parts.includes(undefined) && undefined);
  }
  if (parts.includes(undefined)) return undefined;
  if (value[0] === 'to-boolean') return Boolean(a);
  if (value[0] === '!') return !a;
  if (value[0] === '==') return a === b;
  return value[0] === '!=' ? a !== b : undefined;
}

/** Reads a condition that asks whether there is data at all. */
export function presenceOf(
  condition: unknown,
): { input: Input; isPresent: boolean } | undefined {
  if (!isList(condition)) return undefined;
  const [operator, a, b] = condition;
  if (operator === '!') {
    const inner = presenceOf(a);
    return inner && { ...inner, isPresent: !inner.isPresent };
  }
  const input = inputOf(
    operator === 'has'
      ? ['get', a]
      : operatorOf(a) === 'typeof'
        ? (a as unknown[])[1]
        : a,
  );
  if (!input) return undefined;
  if (operator === 'has') return { input, isPresent: true };
  if (operator !== '==' && operator !== '!=') return undefined;
  const isType = operatorOf(a) === 'typeof';
  if (!isType && b !== null) return undefined;
  return { input, isPresent: (operator === '==') === (isType && b !== 'null') };
}

export function testOf(condition: unknown): Test {
  return readTest(condition) ?? { is: 'described', text: describe(condition) };
}

function readTest(condition: unknown): Test | undefined {
  if (!isList(condition)) return undefined;
  const operator = operatorOf(condition);
  const [, a, b] = condition;
  if (operator === 'all' || operator === 'any') {
    const tests = condition.slice(1).map(readTest);
    return tests.length > 0
      ? tests.reduce((x, y) => combine(operator, x, y))
      : undefined;
  }
  if (!isList(a) && isList(b) && operator !== 'in') {
    return readTest([MIRRORED[operator] ?? operator, b, a]);
  }

  const input = inputOf(a);
  if (!input) return undefined;
  if (operator === '==' && isScalar(b))
    return { is: 'values', input, values: [b] };
  if (operator === 'in' && isList(b) && b[0] === 'literal' && isList(b[1])) {
    return { is: 'values', input, values: b[1].filter(isScalar) };
  }
  if (!MIRRORED[operator] || typeof b !== 'number') return undefined;
  const bound = { value: b, isIncluded: operator.endsWith('=') };
  return { is: 'range', input, [operator[0] === '<' ? 'to' : 'from']: bound };
}

function combine(operator: string, a?: Test, b?: Test): Test | undefined {
  if (!a || !b || !isEqual(a.input, b.input)) return undefined;
  if (operator === 'any' && a.is === 'values' && b.is === 'values') {
    return { ...a, values: [...a.values, ...b.values] };
  }
  if (operator !== 'all' || a.is !== 'range' || b.is !== 'range')
    return undefined;
  return (a.from && b.from) || (a.to && b.to) ? undefined : { ...a, ...b };
}

/** Writes any condition as a readable formula. */
function describe(value: unknown): string {
  if (!isList(value)) return String(value);
  const operator = operatorOf(value);
  const input = inputOf(value);
  if (input && input.from !== 'derived') return input.name;
  if (!operator) return value.map(describe).join(', ');
  if (operator === 'literal') return [value[1]].flat().join(', ');
  const parts = value
    .slice(1)
    .map((part) =>
      /^(all|any)$/.test(operatorOf(part))
        ? `(${describe(part)})`
        : describe(part),
    );
  if (/^(boolean|to-boolean)$/.test(operator)) return parts[0] ?? '';
  return parts.length > 1 && /^(\W+|all|any|in)$/.test(operator)
    ? parts.join(` ${SIGNS[operator] ?? operator} `)
    : `${operator}(${parts.join(', ')})`;
}
