import type { ColorBy } from './types';

const NO_DATA_COLOR = '#c9ccd1';

export function noDataColor(colorBy: ColorBy): string {
  return colorBy.noDataColor ?? NO_DATA_COLOR;
}
