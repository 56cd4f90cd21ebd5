import { excessOf } from '../read-spec';
import type { MapSpec, SpecError } from '../spec-types';
import { deepCopy } from '../../../lib/support/objects';
import type { ValidateOptions } from './validator';

export type { MapSpec, SpecError, ValidateOptions };

export type SpecValidation =
  { valid: true; spec: MapSpec } | { valid: false; errors: SpecError[] };

/** Finds everything that is wrong with a spec. A valid one comes back as a copy. */
export async function validateSpec(
  value: unknown,
  options: ValidateOptions = {},
): Promise<SpecValidation> {
  const excess = excessOf(value);
  if (excess) return { valid: false, errors: [{ path: '', message: excess }] };
  const spec = deepCopy(value) as MapSpec;
  const { loadValidator } = await import('./validator');
  const errors = (await loadValidator()).errorsIn(spec, options);
  return errors.length > 0 ? { valid: false, errors } : { valid: true, spec };
}
