import type { BuiltIns } from '../core/feature';

/** What every map has. A new feature or kind of source is one line here. */
export const BUILT_INS: BuiltIns = {
  features: [],
};
