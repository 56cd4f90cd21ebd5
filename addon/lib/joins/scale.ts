import type { ColorBy, Scale } from './types';

const NO_DATA_COLOR = '#c9ccd1';

export function noDataColor(colorBy: ColorBy): string {
  return colorBy.noDataColor ?? NO_DATA_COLOR;
}

/** The GL expression. A missing value gets the no-data colour, never that of zero. */
export function scaleExpression(scale: Scale): unknown {
  const { colorBy, colors } = scale;
  const input = [colorBy.isJoined ? 'feature-state' : 'get', colorBy.column];
  const otherwise = noDataColor(colorBy);
  if (colors.length === 0) return otherwise;

  if ('categories' in scale) {
    const branches = scale.categories.flatMap((name, index) => [
      name,
      colors[index],
    ]);
    return ['match', ['to-string', input], ...branches, otherwise];
  }
  const stops = scale.thresholds.flatMap((start, index) => [
    start,
    colors[index + 1],
  ]);
  const classes =
    stops.length > 0
      ? ['step', ['to-number', input], colors[0], ...stops]
      : colors[0];
  return ['case', ['==', ['typeof', input], 'number'], classes, otherwise];
}

/** The colour that `scaleExpression` gives one value. Undefined when the value counts as no data. */
export function colorOf(scale: Scale, value: unknown): string | undefined {
  if ('categories' in scale)
    return scale.colors[scale.categories.indexOf(String(value))];
  if (typeof value !== 'number') return undefined;
  return scale.colors[
    scale.thresholds.filter((start) => start <= value).length
  ];
}
