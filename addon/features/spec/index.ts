export { excessOf } from './read-spec';
export { specError } from './refusal';
export type { MapSpec, MapSpecInput, SpecError, SpecView } from './spec-types';
export type { SpecValidation } from './validate/validate-spec';
