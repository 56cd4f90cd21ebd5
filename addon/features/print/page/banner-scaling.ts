import { configError, unknownName } from '../../../lib/support/errors';
import type { PrintBanner, ScaleRatios, Size } from '../types';

const RATIOS = {
  'data-scale-width': 'widthRatio',
  'data-scale-height': 'heightRatio',
  'data-scale-sum': 'sumRatio',
} as const;

export function ratiosBetween(original: Size, current: Size): ScaleRatios {
  const sum = ({ width, height }: Size): number => width + height;
  return {
    widthRatio: current.width / original.width,
    heightRatio: current.height / original.height,
    sumRatio: sum(current) / sum(original),
    original: { width: original.width, height: original.height, unit: 'pt' },
    current: { width: current.width, height: current.height, unit: 'pt' },
  };
}

/** Reads what the `data-scale-*` attributes ask for, and returns a function that applies it. */
export function planScaling(
  root: HTMLElement,
  ratios: ScaleRatios,
  handlers: PrintBanner['handlers'] = {},
  path: string,
): () => void {
  // Every size is read before any is changed, or an inherited size would be scaled twice.
  const changes = [...root.querySelectorAll<HTMLElement>('*')].flatMap(
    (element) => {
      const name = element.getAttribute('data-scale-handler');
      const known = Object.keys(handlers);
      if (name && !known.includes(name))
        throw configError(path, unknownName('scale handler', name, known));
      const handled = name ? (handlers[name]!(element, ratios) ?? []) : [];
      return [...listed(element, ratios), ...handled].map((change) => ({
        element,
        ...change,
      }));
    },
  );
  return () => {
    for (const { element, prop, value } of changes)
      element.style.setProperty(dashed(prop), String(value));
  };
}

function listed(
  element: Element,
  ratios: ScaleRatios,
): { prop: string; value: string }[] {
  const style = getComputedStyle(element);
  return Object.entries(RATIOS).flatMap(([attribute, ratio]) =>
    (element.getAttribute(attribute)?.match(/[^\s,]+/g) ?? []).map((prop) => {
      const value = style
        .getPropertyValue(dashed(prop))
        .replace(/[\d.]+(?=px)/g, (size) => String(+size * ratios[ratio]));
      return { prop, value };
    }),
  );
}

function dashed(property: string): string {
  if (property.startsWith('--')) return property;
  return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
