import type { BuiltIns } from '../core/feature';
import { choropleth } from '../features/choropleth/feature';
import { pointer } from '../features/pointer/feature';
import { spec } from '../features/spec/feature';
import { files } from '../sources/files/kind';

/** What every map has. A new feature or kind of source is one line here. */
export const BUILT_INS: BuiltIns = {
  sources: [files],
  features: [choropleth, pointer, spec],
};
