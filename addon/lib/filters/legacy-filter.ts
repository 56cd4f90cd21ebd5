import { isList } from '../support/objects';

/**
 * Converts a legacy GL filter to an expression, as engines refuse a filter that
 * mixes the two syntaxes.
 */
export function modernFilter(filter: unknown): unknown {
  if (!isList(filter)) return filter;
  const [operator, ...operands] = filter;
  const [key, ...values] = operands;

  if (operator === undefined) return true;
  if (operator === 'all' || operator === 'any') {
    return [operator, ...operands.map(modernFilter)];
  }
  if (operator === 'none') return ['!', ['any', ...operands.map(modernFilter)]];
  if (typeof key !== 'string' || values.some(isList)) return filter;

  switch (operator) {
    case 'has':
      return has(key);
    case '!has':
      return ['!', has(key)];
    case '==':
    case 'in':
      return isOneOf(key, values);
    case '!=':
    case '!in':
      return ['!', isOneOf(key, values)];
    case '<':
    case '<=':
    case '>':
    case '>=':
      // A legacy comparison is false when the types differ, whereas an expression would throw.
      return [
        'all',
        ['==', ['typeof', read(key)], typeof values[0]],
        [operator, read(key), values[0]],
      ];
    default:
      return filter;
  }
}

function read(key: string): unknown[] {
  if (key === '$type') return ['geometry-type'];
  return key === '$id' ? ['id'] : ['get', key];
}

function has(key: string): unknown {
  if (key === '$type') return true;
  if (key !== '$id') return ['has', key];
  // A missing id may be undefined, which does not equal null.
  return ['in', ['typeof', ['id']], ['literal', ['number', 'string']]];
}

function isOneOf(key: string, values: unknown[]): unknown {
  // Some engines report `MultiPolygon` as a type of its own, whereas the legacy
  // `$type` calls it `Polygon`.
  const wanted =
    key === '$type'
      ? values.flatMap((type) => [type, `Multi${String(type)}`])
      : values;
  const equals = (value: unknown): unknown[] =>
    value === null
      ? ['all', has(key), ['==', read(key), null]]
      : ['==', read(key), value];
  return ['any', ...wanted.map(equals)];
}
