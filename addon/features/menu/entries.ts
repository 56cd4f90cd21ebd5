import { checkItems } from './check';
import { presetItem, type PresetContext } from './presets';
import type { Live, MenuContent, MenuItem, MenuItemInput } from './types';

/** An entry is a menu item with its live values read at one moment. */
export interface Entry {
  /** Identifies the item between refreshes, so that it keeps its row. */
  key: unknown;
  kind: 'item' | 'submenu' | 'label' | 'separator';
  label?: MenuContent;
  start?: MenuContent;
  end?: MenuContent;
  disabled?: boolean;
  class?: string;
  attributes?: Record<string, string>;
  children?: () => Entry[];
  select?: () => unknown;
}

export const SEPARATOR: Entry = { key: 'separator', kind: 'separator' };

export function entriesOf(
  items: readonly MenuItemInput[],
  context: PresetContext,
): Entry[] {
  return items.flatMap((input) => {
    if (input === 'separator') return SEPARATOR;
    if (typeof input === 'string')
      return entryOf({ preset: input }, input, context);
    if (typeof input === 'object')
      return entryOf(input, input.id ?? input, context);
    const returned = input(context.event);
    checkItems(returned, 'menu.items()');
    return entriesOf(returned, context);
  });
}

/**
 * Removes leading, trailing and doubled separators, which remain when items
 * that do not apply are left out.
 */
export function tidy(entries: Entry[]): Entry[] {
  const isContent = (entry: Entry | undefined): boolean =>
    entry !== undefined && entry.kind !== 'separator';
  const last = entries.findLastIndex(isContent);
  return entries.filter(
    (entry, at) =>
      isContent(entry) || (at < last && isContent(entries[at - 1])),
  );
}

function entryOf(
  item: MenuItem,
  key: unknown,
  context: PresetContext,
): Entry[] {
  const preset = item.preset ? presetItem(item.preset, context) : {};
  if (!preset) return [];
  const { event } = context;
  const { items, type } = item;
  const read = <Value>(live: Live<Value>): Value =>
    typeof live === 'function'
      ? (live as (given: typeof event) => Value)(event)
      : live;
  const children = items && ((): Entry[] => tidy(entriesOf(items, context)));

  return [
    {
      key,
      kind: children ? 'submenu' : (type ?? 'item'),
      label: read(item.label ?? preset.label),
      start: read(item.start),
      end: read(item.end),
      disabled: Boolean(read(item.disabled)) || children?.().length === 0,
      class: read(item.class),
      attributes: read(item.attributes),
      children,
      select: () =>
        Promise.all([preset.onSelect?.(event), item.onSelect?.(event)]),
    },
  ];
}
