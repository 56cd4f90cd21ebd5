import { MapSession } from '../../core/session/map-session';
import type { Printable } from './types';

/**
 * Prints once more if a source had expired. The screen may not have noticed,
 * as it holds its tiles already, while a print asks for its own.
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

/** Renews them all, as sources that were left alone together expire together. */
function renewSources(session: MapSession, status: number): boolean {
  const layers = session.attachment?.reconciler.layers ?? [];
  const renewed = layers.filter(
    ({ group, source }) =>
      source && session.planner.renewAfter(group, source.planned.id, status),
  );
  return renewed.length > 0;
}
