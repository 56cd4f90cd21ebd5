import type { Layer, LayerSpec } from '../config/normal-form';
import type { GroupModel } from '../state/group-model';
import { isLayerVisible, startsVisible } from '../state/sublayers';
import { fadePaint } from './opacity';
import type { PlannedLayer } from './types';

/** The layers that a shown group draws. */
export function shownLayers(group: GroupModel): Layer[] {
  const { layers, isPickOne } = group.definition;
  return isPickOne
    ? layers.filter((layer) => isLayerVisible(group, layer))
    : layers;
}

/** Those layers, each with its source and the group's state. No filter is applied yet. */
export function plannedLayers(group: GroupModel): PlannedLayer[] {
  return shownLayers(group).map((layer) => {
    const isInteractive = takesPointer(group, layer);
    if (layer.spec.type === 'custom') {
      const opacity = isLayerVisible(group, layer) ? group.opacity : 0;
      return { ...layer, source: undefined, opacity, isInteractive };
    }
    const source = group.sourceOf(layer);
    return { ...layer, source, spec: currentSpec(group, layer), isInteractive };
  });
}

/** A layer's config with the group's state applied. The same object if that changes nothing. */
export function currentSpec(group: GroupModel, layer: Layer): LayerSpec {
  const { spec } = layer;
  if (spec.type === 'custom') return spec;

  const { opacity, changes } = group;
  const overrides = changes.paint?.get(layer.id);
  const isVisible = isLayerVisible(group, layer);
  const isSwitched = isVisible !== startsVisible(layer);
  const dataPaint = group.dataPaint(layer);
  if (opacity === 1 && !dataPaint && !overrides && !isSwitched) return spec;

  const paint = { ...spec.paint, ...dataPaint, ...overrides };
  const layout = { ...spec.layout };
  if (isSwitched) layout['visibility'] = isVisible ? 'visible' : 'none';
  return { ...spec, layout, paint: fadePaint(spec.type, paint, opacity) };
}

export const IMAGE_PROPERTY = /-(image|pattern)$/;

export function usesImages({ spec }: Layer): boolean {
  return Object.keys({ ...spec.layout, ...spec.paint }).some((property) =>
    IMAGE_PROPERTY.test(property),
  );
}

function takesPointer(group: GroupModel, layer: Layer): boolean {
  const { highlights, selects, hasTooltip, on } = layer.interaction;
  const reacts =
    highlights ||
    selects ||
    (hasTooltip ?? group.dataPaint(layer) !== undefined) ||
    Object.keys(on).length > 0;
  return reacts && group.opacity > 0;
}
