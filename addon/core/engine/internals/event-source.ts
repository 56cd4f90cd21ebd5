import type { GLEvent, GLMap } from '../types';

interface StyleEvent extends GLEvent {
  style?: { getOwnSource?(id: string): object | undefined };
}

/**
 * The source that fired an event. On Mapbox GL 3 it may belong to an imported
 * style, where `getSource` finds nothing, or a root source of the same id.
 */
export function sourceOfEvent(
  gl: GLMap,
  { style, sourceId = '' }: StyleEvent,
): object | undefined {
  return style?.getOwnSource?.(sourceId) ?? gl.getSource(sourceId);
}
