import type { SpecPlace } from '../../../core/state/piece';
import { isDictionary, omit } from '../../../lib/support/objects';
import type { SpecError } from '../spec-types';
import { DEFINITIONS } from './generated';

/**
 * Checks the keys of pieces of state that the schema's `definition` lacks.
 * Returns the rest of `value`, for the schema to check.
 */
export function checkStateKeys(
  value: unknown,
  pieces: readonly { spec?: Pick<SpecPlace<never>, 'keys' | 'isValue'> }[],
  definition: 'SpecGroup' | 'SpecView',
  report: (error: SpecError) => void,
): unknown {
  if (!isDictionary(value)) return value;
  const { properties = {} } = DEFINITIONS[definition]!;
  const checked: string[] = [];
  for (const { keys = [], isValue } of pieces.flatMap(({ spec }) => spec ?? []))
    for (const key of keys) {
      if (key in properties || !(key in value)) continue;
      checked.push(key);
      const given = value[key] ?? undefined;
      if (given === undefined || !isValue || isValue(given)) continue;
      const shown = JSON.stringify(given)?.slice(0, 60);
      report({ path: `/${key}`, message: `${shown} is not a value of ${key}` });
    }
  return checked.length > 0 ? omit(value, checked) : value;
}
