import type { BuiltIns } from '../core/feature';
import { piecesOf } from '../core/pieces/index';
import { choropleth } from '../features/choropleth/feature';
import { draw } from '../features/draw/feature';
import { drillDown } from '../features/drill-down/feature';
import { pointer } from '../features/pointer/feature';
import { spec } from '../features/spec/feature';
import { files } from '../sources/files/kind';

const features = [choropleth, pointer, spec, drillDown, draw];

/** What every map has. A new feature or kind of source is one line here. */
export const BUILT_INS: BuiltIns = {
  sources: [files],
  features,
  pieces: piecesOf(features),
};
