import type { Group, Layer, Source } from './normal-form';

/** The source that a layer names: the group's own, or else one of the map's. */
export function sourceOf(
  { sourceId = '' }: Layer,
  group: Group,
  shared: ReadonlyMap<string, Source> | undefined,
): Source | undefined {
  return group.sources.get(sourceId) ?? shared?.get(sourceId);
}
