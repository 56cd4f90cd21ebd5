import type { Layer, LayerSpec } from '../config/normal-form';
import { noDataColor, scaleExpression } from '../../lib/joins/scale';
import type { GroupModel } from '../state/group-model';
import { isLayerVisible, startsVisible } from '../state/sublayers';
import type { Dictionary } from '../../lib/support/objects';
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

  const { opacity, activeColorBy, changes } = group;
  const overrides = changes.paint?.get(layer.id);
  const isVisible = isLayerVisible(group, layer);
  const isSwitched = isVisible !== startsVisible(layer);
  const isColored = activeColorBy ?? group.data.scale.value;
  if (opacity === 1 && !isColored && !overrides && !isSwitched) return spec;

  const paint = { ...spec.paint, ...coloredPaint(group, layer), ...overrides };
  const layout = { ...spec.layout };
  if (isSwitched) layout['visibility'] = isVisible ? 'visible' : 'none';
  return { ...spec, layout, paint: fadePaint(spec.type, paint, opacity) };
}

/** Until its classes are worked out, everything is drawn as having no data. */
function coloredPaint(group: GroupModel, { id, spec }: Layer): Dictionary {
  const scale = group.data.scale.value;
  const colorBy = scale?.colorBy ?? group.activeColorBy;
  if (!colorBy?.layers?.includes(id)) return {};
  const property = spec.type === 'symbol' ? 'icon-color' : `${spec.type}-color`;
  return { [property]: scale ? scaleExpression(scale) : noDataColor(colorBy) };
}

export const IMAGE_PROPERTY = /-(image|pattern)$/;

export function usesImages({ spec }: Layer): boolean {
  return Object.keys({ ...spec.layout, ...spec.paint }).some((property) =>
    IMAGE_PROPERTY.test(property),
  );
}

function takesPointer(group: GroupModel, layer: Layer): boolean {
  const { highlights, selects, hasTooltip, on } = layer.interaction;
  const isColored = group.activeColorBy?.layers?.includes(layer.id) ?? false;
  const reacts =
    highlights ||
    selects ||
    (hasTooltip ?? isColored) ||
    Object.keys(on).length > 0;
  return reacts && group.opacity > 0;
}
