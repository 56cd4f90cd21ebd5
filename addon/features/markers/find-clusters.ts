import type { Point } from 'geojson';
import type { GLMap } from '../../core/engine/types';
import type { Position } from '../../lib/geometry/positions';
import type { Dictionary } from '../../lib/support/objects';

export interface FoundCluster {
  id: number;
  lngLat: Position;
  properties: Dictionary;
}

/** The clusters that a layer draws in a map's view, each once, in the order of their ids. */
export function findClusters(
  gl: GLMap,
  layerId: string | undefined,
): FoundCluster[] {
  const features =
    layerId && gl.getLayer(layerId)
      ? gl.queryRenderedFeatures({ layers: [layerId] })
      : [];
  const byId = new Map<number, FoundCluster>();
  for (const { properties, geometry } of features) {
    const id = Number(properties?.['cluster_id']);
    byId.set(id, {
      id,
      lngLat: (geometry as Point).coordinates as Position,
      properties: { ...properties },
    });
  }
  return [...byId.values()].sort((a, b) => a.id - b.id);
}
