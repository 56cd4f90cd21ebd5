import {
  isDictionary,
  textOf,
  type Dictionary,
} from '../../lib/support/objects';
import type { Interaction } from './normal-form';

export const INTERACTION_KEYS = [
  'highlightable',
  'clickable',
  'tooltipable',
  'tooltipTemplate',
  'on',
];

/** What an entry says about the pointer, with its group's words as the default. */
export function readInteraction(
  entry: Dictionary,
  group: Dictionary,
): Interaction {
  const read = (key: string): unknown =>
    group['inert'] ? undefined : (entry[key] ?? group[key]);
  const [on, tooltipable] = [read('on'), read('tooltipable')];
  const template = textOf(read('tooltipTemplate'));
  return {
    highlights: Boolean(read('highlightable')),
    selects: Boolean(read('clickable')),
    hasTooltip: group['inert']
      ? false
      : ((tooltipable as boolean | undefined) ?? (template ? true : undefined)),
    template,
    on: isDictionary(on) ? on : {},
  };
}
