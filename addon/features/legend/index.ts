export { default as Legend } from './components/legend';
export { headingOf } from './labels';
export { legendFor } from './legend-for';
export { PLAIN_COLOR } from './marks';
export { AREA, swatchSize } from './swatch-size';
export type { GradientStop, LegendBlock, LegendEntry, Mark } from './types';
