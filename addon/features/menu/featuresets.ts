import type { GLMap, Point, RenderedFeature } from '../../core/engine/types';
import { configError, type JaneError } from '../../lib/support/errors';
import type { Featureset } from './types';

interface Mapbox3 {
  version?: string;
  getFeaturesetDescriptors?(importId?: string): Featureset[];
}

/** The error for an engine that cannot scope a menu to a featureset. Undefined if the engine can. */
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
  // The current basemap may lack the featureset, and the engine treats a query for it as an error.
  const isInStyle = (gl as Mapbox3)
    .getFeaturesetDescriptors?.(target.importId)
    .some(({ featuresetId }) => featuresetId === target.featuresetId);
  return isInStyle ? gl.queryRenderedFeatures([x, y], { target }) : [];
}
