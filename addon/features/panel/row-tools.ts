import type { MapSession } from '../../core/session/map-session';
import { Cell } from '../../lib/support/runtime';

/** Holds the component for the end of each group's row, while the file controls are shown. */
export function rowToolsOf(session: MapSession): Cell<unknown> {
  return session.shared(
    rowToolsOf,
    () => new Cell<unknown>(session.state.runtime, undefined),
  );
}
