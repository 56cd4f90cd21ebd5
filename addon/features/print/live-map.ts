import {
  isRemoved,
  isStyleReady,
} from '../../core/engine/internals/style-state';
import type { GLMap } from '../../core/engine/types';
import { MapSession } from '../../core/session/map-session';
import { configError, JaneError } from '../../lib/support/errors';
import type { Job } from './job';
import type { Printable } from './types';

export interface LiveMap {
  gl: GLMap;
  /** Absent for a bare GL map. */
  session: MapSession | undefined;
}

/**
 * Resolves to the map to print, once its style and its groups have loaded and
 * it has stopped moving.
 */
export async function liveMap(map: Printable, job: Job): Promise<LiveMap> {
  // What `<JaneMap>` yields is a session too.
  const session = map instanceof MapSession ? map : undefined;
  if (!session && typeof (map as GLMap | undefined)?.getCanvas !== 'function') {
    const reason = 'expected a map from <JaneMap> or <JaneLayers>, or a GL map';
    throw configError('print', reason);
  }

  const current = (): GLMap | undefined =>
    session ? session.instance : (map as GLMap);
  await job.until('the map on screen to be ready', () => {
    if (session?.error) throw session.error;
    const gl = current();
    if (gl && isRemoved(gl))
      throw new JaneError('config', 'the map was removed', { path: 'print' });
    const isPending = session && !hasAllData(session);
    return !!gl && isStyleReady(gl) && !gl.isMoving() && !isPending;
  });
  return { gl: current()!, session };
}

/**
 * Whether every shown group has its data. It throws if a fetch failed, as the
 * hidden map would otherwise print without those layers.
 */
function hasAllData({ state, attachment }: MapSession): boolean {
  return state.groupList.all.every((group) => {
    if (!group.visible) return true;
    const failure = group.problems
      .from('fetch')
      .find(({ kind }) => kind === 'data');
    if (failure && !group.isPending) throw failure;
    const layers = attachment?.reconciler.layersOf(group) ?? [];
    const isBeingFed = layers.some(
      ({ source }) => source?.feed?.isDone === false,
    );
    return !group.isPending && !isBeingFed;
  });
}
