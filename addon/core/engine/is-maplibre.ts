import type { GLMap } from './types';

export function isMapLibre(gl: GLMap): boolean {
  return gl.getCanvas().classList.contains('maplibregl-canvas');
}
