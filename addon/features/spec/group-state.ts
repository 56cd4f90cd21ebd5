// A spec holds a group's config and state as one. These tell the two apart.
import { readGroup, type GroupConfig } from '../../core/config/read-group';
import type { FilterDefinition } from '../../lib/filters/types';
import { readValue } from '../../lib/filters/values';
import { isSameFilter } from '../../core/state/filter-list';
import type { GroupModel } from '../../core/state/group-model';
import { startsVisible } from '../../core/state/sublayers';
import {
  changedKeys,
  isDictionary,
  isEqual,
  isList,
  omit,
  withoutUnset,
  type Dictionary,
} from '../../lib/support/objects';

/** Config keys that a person can change, each with its name among a group's changes. */
const STATE_KEYS = Object.entries({
  visible: 'visible',
  opacity: 'opacity',
  choice: 'choice',
  coloring: 'colorBy',
});

/** `after` with the state of `before`, so that the two differ in config alone. A key left out stays out. */
export function withStateOf(after: Dictionary, before: Dictionary): Dictionary {
  const earlier = [before['filters']].flat() as FilterDefinition[];
  const withOldValue = (filter: FilterDefinition): FilterDefinition => {
    const was = earlier.find(
      (other) => isDictionary(other) && isSameFilter(other, filter, true),
    );
    return was ? withoutUnset({ ...filter, default: was.default }) : filter;
  };
  const { filters } = after;
  return withoutUnset({
    ...after,
    ...Object.fromEntries(
      STATE_KEYS.filter(([key]) => key in after).map(([key]) => [
        key,
        before[key],
      ]),
    ),
    filters: isList(filters)
      ? (filters as FilterDefinition[]).map(
          (each) => each && withOldValue(each),
        )
      : filters,
  });
}

/** Wherever `after` differs from `before`, it takes the place of a person's change. */
export function imposeState(
  group: GroupModel,
  before: GroupConfig,
  after: GroupConfig,
): void {
  const [was, now] = [readGroup(before), readGroup(after)];
  const changed = changedKeys(before, after);
  // As a person would, which ends a selection in it.
  if (changed.includes('visible') && now.visible === false)
    group.setVisible(false);
  for (const [key, change] of STATE_KEYS) {
    const value = key in after ? now[key as keyof typeof now] : undefined;
    if (changed.includes(key)) group.change({ [change]: value });
  }

  for (const definition of [...was.filters, ...now.filters]) {
    const [from, to] = [was, now].map(({ filters }) => {
      const twin = filters.find((each) => isSameFilter(each, definition, true));
      return readValue(twin?.default ?? null, definition);
    });
    if (!isEqual(from, to)) group.filterList.find(definition)?.choose(to);
  }

  for (const layer of was.layers) {
    const next = now.layers.find(({ key }) => key === layer.key);
    const { paint, layers } = group.changes;
    const overrides = paint?.get(layer.id);
    if (overrides) {
      const repainted = changedKeys(layer.spec.paint, next?.spec.paint);
      const kept = omit(overrides, repainted);
      group.change({ paint: new Map(paint).set(layer.id, kept) });
    }
    if (layers && startsVisible(layer) !== (next && startsVisible(next)))
      group.change({ layers: omit(layers, [layer.key]) as typeof layers });
  }

  if (changed.includes('join')) group.join?.revert();
}
