import type { LayerSpec } from '../config/normal-form';
import { changedKeys } from '../support/objects';
import type { GLMap } from './types';

const CHANGEABLE = ['paint', 'layout', 'filter', 'minzoom', 'maxzoom'];
const MAX_ZOOM = 24;

export function canChangeInPlace(from: LayerSpec, to: LayerSpec): boolean {
  if (from.type === 'custom') return from === to;
  // The source is compared by what it resolves to, not by how it is written.
  return changedKeys(from, to).every(
    (key) => key === 'source' || CHANGEABLE.includes(key),
  );
}

/** Makes one engine call for each property that differs. */
export function changeLayer(
  gl: GLMap,
  id: string,
  from: LayerSpec,
  to: LayerSpec,
): void {
  for (const name of changedKeys(from.paint, to.paint)) {
    gl.setPaintProperty(id, name, to.paint?.[name]);
  }
  for (const name of changedKeys(from.layout, to.layout)) {
    gl.setLayoutProperty(id, name, to.layout?.[name]);
  }

  const changed = changedKeys(from, to);
  if (changed.includes('filter')) gl.setFilter(id, to['filter'] ?? null);
  if (changed.includes('minzoom') || changed.includes('maxzoom')) {
    const min = Number(to['minzoom'] ?? 0);
    gl.setLayerZoomRange(id, min, Number(to['maxzoom'] ?? MAX_ZOOM));
  }
}
