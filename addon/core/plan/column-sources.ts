import { sourceOf } from '../config/layer-source';
import type { Group, Source } from '../config/normal-form';
import { reaches } from '../config/read-filters';
import type { FilterDefinition } from '../../lib/filters/types';
import type { ColumnSource } from '../data/column-reader';
import { textOf } from '../../lib/support/objects';

/** Each source and source-layer that a filter reaches in a group, once. */
export function columnSources(
  group: Group,
  filter: FilterDefinition,
  shared: ReadonlyMap<string, Source> | undefined,
): ColumnSource[] {
  const found = new Map<string, ColumnSource>();
  for (const layer of group.layers) {
    const source = sourceOf(layer, group, shared)?.spec;
    const sourceLayer = textOf(layer.spec['source-layer']);
    if (source && reaches(filter, layer)) {
      found.set(JSON.stringify([layer.sourceId, sourceLayer]), {
        source,
        sourceLayer,
      });
    }
  }
  return [...found.values()];
}
