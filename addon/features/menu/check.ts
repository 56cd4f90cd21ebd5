import { check, oneOf } from '../../core/config/rules';
import { refuse, unknownName } from '../../lib/support/errors';
import { isDictionary, isList, textOf } from '../../lib/support/objects';
import type { Rule } from '../../lib/support/rule';
import type { MenuItem, MenuOptions, MenuPreset } from './types';

const PRESETS: MenuPreset[] = [
  'copy-coordinates',
  'center-here',
  'copy-link',
  'hide-group',
  'print',
];

const TEXT: Rule = ['text', (value) => typeof value === 'string'];
const LIST: Rule = ['a list of items', isList];
const IDS: Rule = [
  'an id, or a list of ids',
  (value) => [value].flat().every(textOf),
];
const DELAY: Rule = [
  'milliseconds, 0 or more',
  (value) => Number.isFinite(value) && Number(value) >= 0,
];

const OPTION_RULES: Record<keyof MenuOptions, Rule> = {
  items: LIST,
  layers: IDS,
  groups: IDS,
  featureset: [
    '{ featuresetId, importId? }',
    (value) => isDictionary(value) && textOf(value['featuresetId']),
  ],
  label: TEXT,
  class: TEXT,
  width: [
    'pixels, or a CSS length',
    (value) =>
      typeof value === 'number'
        ? value > 0
        : CSS.supports('width', String(value)),
  ],
  theme: oneOf('light', 'dark', 'auto'),
  showDelay: DELAY,
  hideDelay: DELAY,
};

const ITEM_RULES: Record<string, Rule> = {
  type: oneOf('item', 'label', 'separator'),
  preset: oneOf(...PRESETS),
  items: LIST,
  onSelect: ['a function', (value) => typeof value === 'function'],
};

/** Checks a menu's options, and returns a copy without the unset keys. */
export function readOptions(input: unknown): MenuOptions {
  const options = check(input, 'menu', { rules: OPTION_RULES }, refuse)!;
  // A misspelt scope would silently make a menu for the whole map.
  const known = Object.keys(OPTION_RULES);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray) refuse('menu', unknownName('option', stray, known));
  if (options['items']) checkItems(options['items'], 'menu.items');
  return options;
}

export function checkItems(items: unknown, path: string): void {
  if (!isList(items)) refuse(path, 'expected a list of items');
  items.forEach((item, index) => checkItem(item, `${path}[${index}]`));
}

export function checkItem(item: unknown, path: string): void {
  if (typeof item === 'function') return;
  if (typeof item === 'string') {
    const known = [...PRESETS, 'separator'];
    if (!known.includes(item)) refuse(path, unknownName('item', item, known));
    return;
  }
  check(item, path, { rules: ITEM_RULES }, refuse);
  const { type, preset, items } = item as MenuItem;
  if (type !== 'separator' && !preset && !('label' in (item as MenuItem)))
    refuse(path, 'expected a label or a preset');
  if (items) checkItems(items, `${path}.items`);
}
