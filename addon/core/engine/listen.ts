import type { Unsubscribe } from '../../lib/support/emitter';
import type { GLListener, GLMap } from './types';

export function listen(
  gl: GLMap,
  listeners: Record<string, GLListener>,
): Unsubscribe {
  const entries = Object.entries(listeners);
  for (const [type, listener] of entries) gl.on(type, listener);
  return () => entries.forEach(([type, listener]) => gl.off(type, listener));
}
