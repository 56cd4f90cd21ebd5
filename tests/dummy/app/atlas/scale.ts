import type { ExpressionSpecification } from '@maplibre/maplibre-gl-style-spec';
import type { KeyEntry } from './meta';

/** The least value of a class, its colour and its label. */
type Class = [from: number, color: string, label: string];

export interface Scale {
  colorOf: (column: string) => ExpressionSpecification;
  key: KeyEntry[];
}

/** One list of classes gives both the paint and its key. */
export function scale(first: Class, ...rest: Class[]): Scale {
  const steps = rest.flatMap(([from, color]) => [from, color]);
  return {
    colorOf: (column) =>
      ['step', ['get', column], first[1], ...steps] as ExpressionSpecification,
    key: [first, ...rest].map(([, color, label]) => ({ color, label })),
  };
}
