import {
  validateWith,
  type MapSpec,
  type SpecError,
  type SpecValidation,
  type ValidateOptions,
} from '../features/spec/validate/validate-spec';
import { BUILT_INS } from './built-ins';

export type { MapSpec, SpecError, SpecValidation, ValidateOptions };

/** Finds everything that is wrong with a spec. A valid one comes back as a copy. */
export function validateSpec(
  value: unknown,
  options: ValidateOptions = {},
): Promise<SpecValidation> {
  return validateWith(BUILT_INS, value, options);
}
