import type { Icon } from '../../core/config/normal-form';
import { isList, textOf } from '../../lib/support/objects';
import type { Mark } from './types';

/** A swatch has this colour when the real one cannot be known without a feature. */
export const PLAIN_COLOR = '#9aa4b0';

/** The properties that a swatch shows, by layer type. The main colour is first. */
export const SHOWN_PROPERTIES: Record<string, string[] | undefined> = {
  fill: ['fill-color', 'fill-pattern', 'fill-outline-color', 'fill-opacity'],
  'fill-extrusion': [
    'fill-extrusion-color',
    'fill-extrusion-pattern',
    'fill-extrusion-opacity',
  ],
  background: ['background-color', 'background-pattern', 'background-opacity'],
  line: [
    'line-color',
    'line-gradient',
    'line-pattern',
    'line-width',
    'line-dasharray',
    'line-opacity',
  ],
  circle: [
    'circle-color',
    'circle-radius',
    'circle-stroke-color',
    'circle-stroke-width',
    'circle-opacity',
    'circle-stroke-opacity',
  ],
  symbol: [
    'icon-color',
    'icon-image',
    'text-color',
    'icon-opacity',
    'text-opacity',
  ],
  heatmap: ['heatmap-color', 'heatmap-opacity'],
  'color-relief': ['color-relief-color', 'color-relief-opacity'],
  raster: ['raster-color', 'raster-opacity'],
};

/**
 * Builds the mark for a layer. `values` has each property that the layer sets,
 * with `undefined` for a value that cannot be known.
 */
export function markOf(
  type: string,
  values: ReadonlyMap<string, unknown>,
  icons: readonly Icon[],
): Mark {
  const number = (name: string, initial: number): number => {
    const value = values.get(name);
    return typeof value === 'number' && Number.isFinite(value)
      ? Math.max(value, 0)
      : initial;
  };
  const color = (name: string): string =>
    values.has(name) ? (textOf(values.get(name)) ?? PLAIN_COLOR) : '#000000';
  const image = (property: string): Pick<Mark, 'image'> => {
    const name = textOf(values.get(property));
    const icon = icons.find(({ id }) => id === name);
    return name ? { image: { name, url: icon?.url, sdf: icon?.sdf } } : {};
  };
  const opacity = number(`${type}-opacity`, 1);
  const pattern = image(`${type}-pattern`);
  const main = values.has(`${type}-pattern`)
    ? PLAIN_COLOR
    : color(`${type}-color`);

  switch (type) {
    case 'line': {
      const size = number('line-width', 1);
      const dashes = values.get('line-dasharray');
      const dash = isList(dashes) &&
        dashes.length > 1 && {
          dash: dashes.map((length) => Number(length) * size),
        };
      const own = values.has('line-gradient') ? color('line-gradient') : main;
      return { shape: 'line', color: own, opacity, size, ...dash, ...pattern };
    }
    case 'circle': {
      const strokeWidth = number('circle-stroke-width', 0);
      const stroke = strokeWidth > 0 && {
        strokeWidth,
        strokeColor: color('circle-stroke-color'),
        strokeOpacity: number('circle-stroke-opacity', 1),
      };
      return {
        shape: 'circle',
        color: main,
        opacity,
        size: 2 * number('circle-radius', 5),
        ...stroke,
      };
    }
    case 'symbol':
      return values.has('icon-image')
        ? {
            shape: 'icon',
            color: color('icon-color'),
            opacity: number('icon-opacity', 1),
            ...image('icon-image'),
          }
        : {
            shape: 'text',
            color: color('text-color'),
            opacity: number('text-opacity', 1),
            size: 13,
          };
    case 'fill':
    case 'fill-extrusion':
    case 'background': {
      const outline = values.has('fill-outline-color') && {
        strokeColor: color('fill-outline-color'),
        strokeWidth: 1,
        strokeOpacity: opacity,
      };
      return { shape: 'area', color: main, opacity, ...outline, ...pattern };
    }
    default:
      return {
        shape: 'area',
        color: textOf(values.get(`${type}-color`)) ?? PLAIN_COLOR,
        opacity,
      };
  }
}

export function isInvisible({ opacity, size, strokeOpacity }: Mark): boolean {
  return (opacity === 0 || size === 0) && !strokeOpacity;
}
