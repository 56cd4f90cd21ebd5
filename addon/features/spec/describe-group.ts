import { isFileData } from '../../sources/files/index';
import type { SpecGroup } from './spec-types';
import type { FilterDefinition } from '../../lib/filters/types';
import { isExclusion, readValue } from '../../lib/filters/values';
import { wrapperOf } from '../../lib/patch/names';
import type { GroupModel } from '../../core/state/group-model';
import { startsVisible } from '../../core/state/sublayers';
import {
  isDictionary,
  isEqual,
  isList,
  omit,
  ownValue,
  withoutUnset,
  type Dictionary,
} from '../../lib/support/objects';

/**
 * The config that starts as the group is now. It shares every unchanged part
 * with the group's own. `withRows` puts in the rows of a table that has a URL.
 */
export function describeGroup(group: GroupModel, withRows = false): SpecGroup {
  const config = group.fullConfig;
  const { data } = config;
  const { visible, opacity, join } = group;
  const hasRows = join?.isEdited || (withRows && join?.hasTable);
  return withoutUnset({
    ...config,
    visible,
    opacity,
    choice: group.choice ?? config['choice'],
    coloring: group.colorings[1] ? group.coloring : config['coloring'],
    layers: currentLayers(group, config['layers']),
    filters: currentFilters(group, config['filters']),
    data: isFileData(data) && 'read' in data ? data.read.collection : data,
    join: hasRows
      ? { ...omit(config['join'] as Dictionary, ['url']), data: join.table }
      : config['join'],
  }) as SpecGroup;
}

function currentLayers(group: GroupModel, entries: unknown): unknown {
  const { changes, definition } = group;
  if (!isList(entries) || !(changes.paint ?? changes.layers)) return entries;
  return entries.map((entry, index) => {
    const path = `${group.id}.layers[${index}]`;
    const layer = definition.layers.find((each) => each.path === path);
    if (!layer || !isDictionary(entry)) return entry;
    const paint = changes.paint?.get(layer.id);
    const isVisible =
      ownValue(changes.layers, layer.key) ?? startsVisible(layer);
    const visibility = isVisible ? 'visible' : 'none';
    const edits = {
      ...(paint && { paint: { ...layer.spec.paint, ...paint } }),
      ...(isVisible !== startsVisible(layer) && {
        layout: { ...layer.spec.layout, visibility },
      }),
    };
    if (!edits.paint && !edits.layout) return entry;
    const wrapper = wrapperOf(entry);
    return wrapper
      ? { ...entry, [wrapper]: { ...(entry[wrapper] as object), ...edits } }
      : withPrototypeOf(entry, edits);
  });
}

/** A custom layer may be an instance of a class. */
function withPrototypeOf(entry: Dictionary, edits: object): object {
  const prototype = Object.getPrototypeOf(entry) as object;
  return Object.assign(Object.create(prototype) as object, entry, edits);
}

/** Each filter's value becomes its default. One from a control is listed while it has a value. */
function currentFilters(group: GroupModel, given: unknown = []): unknown {
  if (!isList(given)) return given;
  const declared = (given as FilterDefinition[]).map((definition) => {
    const filter =
      isDictionary(definition) && group.filterList.find(definition);
    if (!filter) return definition;
    const start = readValue(definition.default ?? null, definition);
    return isEqual(filter.stated, start) ||
      (isExclusion(start) && filter.isDefault)
      ? definition
      : withoutUnset({ ...definition, default: filter.stated ?? undefined });
  });
  const others = group.filters
    .filter(({ isInConfig, value }) => !isInConfig && value !== null)
    .map(({ definition, stated }) =>
      withoutUnset({ ...definition, default: stated }),
    );
  const all = [...declared, ...others];
  return all.length > 0 ? all : group.fullConfig['filters'];
}
