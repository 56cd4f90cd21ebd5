import { MapSession } from '../../core/session/map-session';
import type { Printable } from './types';

/**
 * Prints a second time if a source had expired. The map on screen may not have
 * noticed, since it already has its tiles, whereas a print requests its own.
 */
export async function withRenewal<Result>(
  map: Printable,
  print: () => Promise<Result>,
): Promise<Result> {
  try {
    return await print();
  } catch (error) {
    const { status } = ((error as Error | undefined)?.cause ?? {}) as {
      status?: number;
    };
    if (status && map instanceof MapSession && renewSources(map, status))
      return print();
    throw error;
  }
}

/** Renews every source, as sources that have been idle for the same time expire together. */
function renewSources(session: MapSession, status: number): boolean {
  const layers = session.attachment?.reconciler.layers ?? [];
  const renewed = layers.filter(
    ({ group, source }) =>
      source && session.planner.renewAfter(group, source.planned.id, status),
  );
  return renewed.length > 0;
}
