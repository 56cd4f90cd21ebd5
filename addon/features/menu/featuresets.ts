import type { GLMap, Point, RenderedFeature } from '../../core/engine/types';
import { configError, type JaneError } from '../../lib/support/errors';
import type { Featureset } from './types';

interface Mapbox3 {
  version?: string;
  getFeaturesetDescriptors?(importId?: string): Featureset[];
}

/** Why this engine cannot scope a menu to a featureset, if it cannot. */
export function featuresetError(gl: GLMap): JaneError | undefined {
  const engine = gl as Mapbox3;
  // Before 3.9 a query ignores `target`, and would match every feature.
  const isTooOld = /^3\.[0-8]\./.test(engine.version ?? '');
  if (engine.getFeaturesetDescriptors && !isTooOld) return undefined;
  const reason =
    'featuresets need mapbox-gl 3.9 or later; on this engine use layers or groups';
  return configError('menu.featureset', reason);
}

export function queryFeatureset(
  gl: GLMap,
  { x, y }: Point,
  target: Featureset,
): RenderedFeature[] {
  // Another basemap may lack it, and the engine calls that an error.
  const isInStyle = (gl as Mapbox3)
    .getFeaturesetDescriptors?.(target.importId)
    .some(({ featuresetId }) => featuresetId === target.featuresetId);
  return isInStyle ? gl.queryRenderedFeatures([x, y], { target }) : [];
}
