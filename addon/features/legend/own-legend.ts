// This file reads a legend that a config lists by hand, in any of the accepted forms.
import type { Group } from '../../core/config/normal-form';
import {
  isDictionary,
  isList,
  textOf,
  type Dictionary,
} from '../../lib/support/objects';
import { PLAIN_COLOR } from './marks';
import type { LegendEntry, Mark } from './types';

/** Font Awesome counts its transforms in sixteenths. */
const GLYPH_SIZE = 16;

/** The entries that a config lists. Undefined when the legend is to be derived from the paint. */
export function ownEntries(
  { legend, title }: Group,
  opacity: number,
): LegendEntry[] | undefined {
  const { items, icon, color } = legend;
  if (isList(items) && items.length === 0) return [];
  const listed = isList(items) ? items.filter(isDictionary) : [];
  if (listed.length === 0 && !icon && !color) return undefined;

  const all: Dictionary[] =
    listed.length > 0 ? listed : [{ label: title, icon }];
  return all.map((item) => ({
    kind: 'value',
    label:
      typeof item['label'] === 'number'
        ? String(item['label'])
        : (textOf(item['label']) ?? title),
    description: textOf(item['tooltip']),
    swatch: swatchOf(item, textOf(item['color']) ?? color ?? PLAIN_COLOR).map(
      (mark) => ({
        ...mark,
        opacity: mark.opacity * opacity,
        strokeOpacity: (mark.strokeOpacity ?? 1) * opacity,
      }),
    ),
  }));
}

function swatchOf(item: Dictionary, color: string): Mark[] {
  const { icon = item['type'], style } = item;
  const { type, layers } = isDictionary(icon)
    ? icon
    : { type: icon, layers: [style] };
  const shape = shapeOf(textOf(type) ?? '');
  const parts = isList(layers) ? layers.filter(isDictionary) : [];
  if (parts.length === 0)
    return [{ shape, color, opacity: 1, size: shape === 'line' ? 2 : 12 }];
  return parts.map((part) =>
    type === 'fa-icon' ? fromGlyph(part, color) : fromSvg(shape, part),
  );
}

function shapeOf(name: string): Mark['shape'] {
  if (/circle|point|dot|marker/.test(name)) return 'circle';
  return /(^|-)line/.test(name) ? 'line' : 'area';
}

function fromGlyph(glyph: Dictionary, fallback: string): Mark {
  const color = textOf(glyph['color']) ?? fallback;
  const shape =
    shapeOf(textOf(glyph['fa-icon']) ?? '') === 'circle' ? 'circle' : 'area';
  const [, change, amount = 0] =
    /(shrink|grow)-([\d.]+)/.exec(textOf(glyph['transform']) ?? '') ?? [];
  const size = Math.max(
    GLYPH_SIZE + Number(amount) * (change === 'grow' ? 1 : -1),
    3,
  );
  return glyph['prefix'] === 'far'
    ? {
        shape,
        opacity: 1,
        size: size - 3,
        strokeColor: color,
        strokeWidth: 1.5,
      }
    : { shape, opacity: 1, size, color };
}

function fromSvg(shape: Mark['shape'], style: Dictionary): Mark {
  const color = (name: string): string | undefined =>
    style[name] === 'none' ? undefined : textOf(style[name]);
  const number = (name: string): number => {
    const value = Number(style[name] ?? 1);
    return Number.isFinite(value) ? value : 1;
  };
  const dashes = style['stroke-dasharray'];
  const dash = (typeof dashes === 'number' ? String(dashes) : textOf(dashes))
    ?.match(/[\d.]+/g)
    ?.map(Number);
  const strokeOpacity = number('stroke-opacity') * number('opacity');
  const strokeWidth = number('stroke-width');
  if (shape === 'line') {
    return {
      shape,
      color: color('stroke') ?? PLAIN_COLOR,
      opacity: strokeOpacity,
      size: strokeWidth,
      dash,
    };
  }
  const opacity = number('fill-opacity') * number('opacity');
  return {
    shape,
    color: color('fill'),
    opacity,
    size: 12,
    strokeColor: color('stroke'),
    strokeWidth,
    strokeOpacity,
    dash,
  };
}
