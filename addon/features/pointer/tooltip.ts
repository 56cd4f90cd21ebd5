import type { MapFeature } from '../../core/config/feature-event';
import { colorOf, numberIn } from '../../lib/joins/color-of';
import { noDataColor } from '../../lib/joins/scale';
import type { Scale } from '../../lib/joins/types';
import { ownValue } from '../../lib/support/objects';
import { columnKey } from '../../lib/tables/column-key';
import type { MapSession } from '../../core/session/map-session';
import type { MapStrings } from '../../core/session/strings';
import { POINTER_STRINGS } from './strings';

export interface TooltipContent {
  feature: MapFeature;
  text: string;
  /** From the group's `colorBy`. */
  reading?: { title: string; text: string; color: string };
}

const PLACEHOLDER = /\{\{\{?([^{}]*)\}\}\}?/g;

/** Fills `{{name}}` and `{{{name}}}` alike, as text. Anything else in braces is left out. */
export function fillTemplate(
  template: string,
  properties: Record<string, unknown>,
): string {
  const filled = template.replace(PLACEHOLDER, (_, inside: string) => {
    const name = inside.trim().replace(/^\[(.*)\]$/s, '$1');
    const key = [name, columnKey(name)].find((each) =>
      Object.hasOwn(properties, each),
    );
    return key === undefined ? '' : wordsFor(ownValue(properties, key) ?? '');
  });
  return filled.trim();
}

/** A custom layer's properties may be anything. What JSON cannot say is left out. */
function wordsFor(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'bigint')
    return String(value);
  try {
    return JSON.stringify(value) ?? '';
  } catch {
    return '';
  }
}

/** What to show for the hovered feature, unless its layer turns tooltips off. */
export function tooltipContent({
  state,
  strings,
}: MapSession): TooltipContent | undefined {
  const feature = state.hovered;
  const address = state.pointer.address('hover');
  const interaction = address && state.pointer.layerOf(address)?.interaction;
  if (!feature || !interaction || interaction.hasTooltip === false)
    return undefined;

  const text = fillTemplate(interaction.template ?? '', feature.properties);
  const scale = state.findGroup(feature.group)?.scale.value;
  if (!scale?.colorBy.layers?.includes(feature.layer)) return { feature, text };
  const reading = readingOf(scale, feature.properties, strings);
  return { feature, text, reading };
}

/** A feature's value under a `colorBy`, in words. */
export function readingOf(
  scale: Scale,
  properties: Record<string, unknown>,
  strings: MapStrings,
): NonNullable<TooltipContent['reading']> {
  const { column, title = column, unit, format } = scale.colorBy;
  const value = ownValue(properties, column) as
    string | number | null | undefined;
  const number = numberIn(scale, value);
  const shown = number?.toLocaleString(strings.locale, format) ?? String(value);
  // A word among numbers, such as "Suppressed", takes no unit.
  const shownUnit = number === undefined && 'thresholds' in scale ? '' : unit;
  return {
    title,
    text:
      (value ?? '') === ''
        ? { ...POINTER_STRINGS, ...strings }.noData
        : [shown, shownUnit].filter(Boolean).join(unit === '%' ? '' : ' '),
    color: colorOf(scale, value) ?? noDataColor(scale.colorBy),
  };
}
