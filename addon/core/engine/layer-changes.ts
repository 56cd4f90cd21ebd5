import { changedKeys } from '../../lib/support/objects';
import type { LayerSpec } from '../config/normal-form';
import type { Complaint } from './guard';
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

/** The properties of `spec` that the engine's layer turns out not to have. */
export function ignoredProperties(
  gl: GLMap,
  id: string,
  spec: LayerSpec,
): Complaint[] {
  const check = (
    section: 'paint' | 'layout',
    read: (name: string) => unknown,
  ): Complaint[] =>
    Object.entries(spec[section] ?? {})
      .filter(
        ([name, value]) =>
          (value ?? null) !== null && isUnset(() => read(name)),
      )
      .map(([name]) => ({
        path: `.${section}.${name}`,
        reason: `unknown property "${name}"`,
      }));

  return [
    ...check('paint', (name) => gl.getPaintProperty(id, name)),
    ...check('layout', (name) => gl.getLayoutProperty(id, name)),
  ];
}

/** Engines may throw when they are asked for an unknown property. */
function isUnset(read: () => unknown): boolean {
  try {
    return read() === undefined;
  } catch {
    return true;
  }
}
