export { excessOf } from './read-spec';
export { specError } from './refusal';
export type { MapSpec, MapSpecInput, SpecError, SpecView } from './spec-types';
export { validateSpec, type ValidateOptions } from './validate/validate-spec';
