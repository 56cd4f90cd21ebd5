// These helpers read parts of GL expressions.
import {
  isDictionary,
  isList,
  type Dictionary,
} from '../../lib/support/objects';
import type { Input } from './types';

export type Pair = [input: unknown, output: unknown];

/** Matches the names of feature state that we, and apps in general, use for hover and selection. */
const POINTER_STATE =
  /^(is[-_]?)?(hover|select|highlight|active|focus|click)(ed)?$/i;
const CASTS = /^(to-number|to-string|to-color|number|string|coalesce)$/;

export function operatorOf(value: unknown): string {
  return isList(value) && typeof value[0] === 'string' ? value[0] : '';
}

export function pairsOf(parts: readonly unknown[]): Pair[] {
  return parts.flatMap((part, i): Pair[] =>
    i % 2 ? [[parts[i - 1], part]] : [],
  );
}

/** Replaces each `var` with the value that its `let` binds. */
export function inline(
  value: unknown,
  scope: ReadonlyMap<unknown, unknown> = new Map(),
): unknown {
  if (!isList(value) || value[0] === 'literal') return value;
  if (value[0] === 'var' && scope.has(value[1])) return scope.get(value[1]);
  if (value[0] !== 'let') {
    // The labels of a `match` are lists, but not expressions.
    const isLabel = (i: number): boolean =>
      value[0] === 'match' && i % 2 === 0 && i < value.length - 1;
    return value.map((part, i) => (isLabel(i) ? part : inline(part, scope)));
  }
  const inner = new Map(scope);
  for (const [name, bound] of pairsOf(value.slice(1, -1)))
    inner.set(name, inline(bound, scope));
  return inline(value.at(-1), inner);
}

/** Whether an expression reads hover or selection state, as opposed to joined data. */
export function isInteraction(value: unknown): boolean {
  return (
    isList(value) &&
    value[0] === 'feature-state' &&
    POINTER_STATE.test(String(value[1]))
  );
}

export function inputOf(value: unknown): Input | undefined {
  if (!isList(value) || value[0] === 'literal') return undefined;
  const [operator, key] = value;
  if (operator === 'get' && typeof key === 'string' && value.length === 2) {
    return { name: key, from: 'property' };
  }
  if (operator === 'feature-state' && !isInteraction(value)) {
    return { name: String(key), from: 'join' };
  }
  const inner = value.slice(1).flatMap((part) => inputOf(part) ?? []);
  if (inner.length === 1 && CASTS.test(operatorOf(value))) return inner[0];
  // `colorBy` reads numbers that are written as text with a `match` that falls back on the same column.
  const isRespelt =
    operator === 'match' &&
    operatorOf(key) === 'to-string' &&
    inputOf(value.at(-1))?.name === inner[0]?.name;
  if (isRespelt) return inner[0];
  const names = new Set(inner.map(({ name }) => name));
  return names.size > 0
    ? { name: [...names].join(', '), from: 'derived' }
    : undefined;
}

/** The constant that a `coalesce` puts in place of a missing input. */
export function standInOf(input: unknown): unknown {
  if (!isList(input) || !CASTS.test(operatorOf(input))) return undefined;
  const last = input.at(-1);
  const hasDefault = input.length > 2 && !operatorOf(input).startsWith('to-');
  return hasDefault && !isList(last) ? last : standInOf(input[1]);
}

export function legacyStops(legacy: Dictionary): Pair[] {
  const stops = isList(legacy['stops']) ? legacy['stops'] : [];
  return stops.filter(isList).map(([input, output]) => [input, output]);
}

/** A legacy function as an expression. `blends` says whether its property can be interpolated. */
export function fromLegacy(legacy: Dictionary, blends: boolean): unknown {
  const { property, base = 1, default: fallback } = legacy;
  const stops = legacyStops(legacy);
  if (!stops[0]) return ['coalesce', ['get', property], fallback];

  if (isDictionary(stops[0][0])) {
    const byZoom = new Map<unknown, Pair[]>();
    for (const [input, output] of stops) {
      const { zoom, value } = input as Dictionary;
      byZoom.set(zoom, [...(byZoom.get(zoom) ?? []), [value, output]]);
    }
    const levels = [...byZoom].map(([zoom, stops]) => [
      zoom,
      fromLegacy({ ...legacy, stops }, blends),
    ]);
    return fromLegacy({ stops: levels }, blends);
  }

  const input = property === undefined ? ['zoom'] : ['get', property];
  const type = legacy['type'] ?? (blends ? 'exponential' : 'interval');
  if (type === 'categorical')
    return ['match', input, ...stops.flat(), fallback];
  const curve =
    type === 'interval'
      ? ['step', input, ...stops.flat().slice(1)]
      : ['interpolate', ['exponential', base], input, ...stops.flat()];
  return property === undefined || fallback === undefined
    ? curve
    : ['case', ['has', property], curve, fallback];
}
