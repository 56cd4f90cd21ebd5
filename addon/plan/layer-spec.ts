import type { Layer, LayerSpec } from '../config/normal-form';
import type { GroupModel } from '../state/group-model';
import { fadePaint } from './opacity';

/** The layers that a shown group draws. */
export function shownLayers(group: GroupModel): Layer[] {
  const { layers, isPickOne } = group.definition;
  const { choice } = group;
  return isPickOne ? layers.filter(({ key }) => key === choice) : layers;
}

/** A layer's config with the group's state applied. */
export function currentSpec(group: GroupModel, layer: Layer): LayerSpec {
  const { spec } = layer;
  if (spec.type === 'custom') return spec;

  const paint = { ...spec.paint, ...group.changes.paint?.get(layer.id) };
  const layout = { ...spec.layout };
  if (group.definition.isPickOne) delete layout['visibility'];
  return { ...spec, layout, paint: fadePaint(spec.type, paint, group.opacity) };
}

export function usesImages({ spec }: Layer): boolean {
  return Object.keys({ ...spec.layout, ...spec.paint }).some((property) =>
    /-(image|pattern)$/.test(property),
  );
}
