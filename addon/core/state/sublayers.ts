import type { Group, Layer, Source } from '../config/normal-form';
import { configError, unknownName } from '../../lib/support/errors';
import { ownValue } from '../../lib/support/objects';
import type { Sublayer, ZoomStatus } from './types';

/** What decides which of a group's layers show. */
interface LayeredGroup {
  definition: Group;
  choice: string | undefined;
  changes: { layers?: Readonly<Record<string, boolean>> };
  sourceOf(layer: Layer): Source | undefined;
}

export function startsVisible({ spec }: Layer): boolean {
  return spec.layout?.['visibility'] !== 'none';
}

export function isLayerVisible(group: LayeredGroup, layer: Layer): boolean {
  if (group.definition.isPickOne && !layer.standsFor)
    return layer.key === group.choice;
  return ownValue(group.changes.layers, layer.key) ?? startsVisible(layer);
}

/** Entries with a `displayName`. Those that share one are toggled as one. */
export function sublayersOf(group: LayeredGroup): Sublayer[] {
  if (group.definition.isPickOne) return [];
  const byTitle = new Map<string, Sublayer>();
  for (const layer of group.definition.layers) {
    const { displayName: title, key: id } = layer;
    if (title && !byTitle.has(title))
      byTitle.set(title, { id, title, visible: isLayerVisible(group, layer) });
  }
  return [...byTitle.values()];
}

/** The keys of a layer and of those that share its `displayName`. */
export function toggledWith({ id, layers }: Group, key: string): string[] {
  const keysOf = (some: Layer[]): string[] => some.map((layer) => layer.key);
  const named = layers.find((layer) => layer.key === key);
  if (!named) throw configError(id, unknownName('layer', key, keysOf(layers)));
  const { displayName } = named;
  return displayName
    ? keysOf(layers.filter((layer) => layer.displayName === displayName))
    : [key];
}

/** Which way to zoom, if none of the group's layers draws at `zoom`. */
export function zoomStatusOf(group: LayeredGroup, zoom: number): ZoomStatus {
  const statuses = group.definition.layers
    .filter((layer) => isLayerVisible(group, layer))
    .map((layer): ZoomStatus => {
      const min = Math.max(
        Number(layer.spec['minzoom'] ?? -Infinity),
        Number(group.sourceOf(layer)?.spec['minzoom'] ?? -Infinity),
      );
      if (zoom < min) return 'zoom-in';
      return zoom >= Number(layer.spec['maxzoom'] ?? Infinity)
        ? 'zoom-out'
        : 'in-range';
    });
  return statuses.includes('in-range')
    ? 'in-range'
    : (statuses[0] ?? 'in-range');
}
