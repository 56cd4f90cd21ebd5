import {
  isDictionary,
  isList,
  ownValue,
  type Dictionary,
} from '../../lib/support/objects';

/** Layer types whose opacity is not simply `<type>-opacity`. */
const OPACITY_PROPERTIES: Record<string, string[] | undefined> = {
  circle: ['circle-opacity', 'circle-stroke-opacity'],
  symbol: ['icon-opacity', 'text-opacity'],
  hillshade: ['hillshade-exaggeration'],
  clip: [],
  slot: [],
};

/** `paint` with every opacity in it multiplied by `factor`. */
export function fadePaint(
  type: string,
  paint: Dictionary,
  factor: number,
): Dictionary {
  if (factor === 1) return paint;
  const initial = type === 'hillshade' ? 0.5 : 1;
  const faded = { ...paint };
  for (const property of ownValue(OPACITY_PROPERTIES, type) ?? [
    `${type}-opacity`,
  ]) {
    faded[property] = scale(paint[property] ?? initial, factor);
  }
  return faded;
}

function scale(value: unknown, factor: number): unknown {
  if (typeof value === 'number') return value * factor;
  if (isList(value)) return scaleExpression(value, factor);
  return isDictionary(value) ? scaleLegacyFunction(value, factor) : value;
}

/** A zoom curve must stay outermost, so the factor goes into its outputs. */
function scaleExpression(parts: readonly unknown[], factor: number): unknown {
  const scaleAt = (isOutput: (index: number) => boolean): unknown[] =>
    parts.map((part, index) => (isOutput(index) ? scale(part, factor) : part));

  switch (parts[0]) {
    case 'interpolate':
      return scaleAt((index) => index >= 4 && index % 2 === 0);
    case 'step':
      return scaleAt((index) => index >= 2 && index % 2 === 0);
    case 'let':
      return scaleAt((index) => index === parts.length - 1);
    case 'coalesce':
      if (parts.some(isCurve)) return scaleAt((index) => index > 0);
  }
  return ['*', factor, parts];
}

function isCurve(value: unknown): boolean {
  return isList(value) && (value[0] === 'interpolate' || value[0] === 'step');
}

function scaleLegacyFunction(legacy: Dictionary, factor: number): unknown {
  const fallback = legacy['default'] ?? 1;
  if (legacy['type'] === 'identity') {
    return ['*', factor, ['number', ['get', legacy['property']], fallback]];
  }
  if (!isList(legacy['stops'])) return legacy;

  const stops = legacy['stops'].map((stop) =>
    isList(stop) ? [stop[0], scale(stop[1], factor)] : stop,
  );
  return legacy['property'] === undefined
    ? { ...legacy, stops }
    : { ...legacy, stops, default: scale(fallback, factor) };
}
