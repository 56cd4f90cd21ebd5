import type { GLMap } from '../../core/engine/types';
import type { MapSession } from '../../core/session/map-session';
import type { MapHandle } from '../../core/session/types';
import { JaneError, messageOf } from '../../lib/support/errors';
import type { Runtime } from '../../lib/support/runtime';
import type { MenuStrings } from './strings';

/** What the "print" item needs of the print service. */
interface Printer {
  build(): {
    print(map: MapHandle | GLMap): Promise<{ save(name: string): unknown }>;
  };
}

/** What menus need from the app. */
export interface MenuHost {
  runtime: Runtime;
  /** The sessions of each `<JaneMap>` or `<JaneLayers>` that draws on a GL map. */
  sessionsOn(gl: GLMap): MapSession[];
  /** The app's words, for a map that has none of its own. */
  strings(): Partial<MenuStrings> | undefined;
  printer(): Printer;
}

/** This avoids `instanceof`, which would bring the whole map into every app's first load. */
export function isSession(map: MapHandle | GLMap): map is MapSession {
  return 'whileAttached' in map;
}

/** Sends an error to the map's `@onError` or, for a bare GL map, to the console. */
export function report(session: MapSession | undefined, cause: unknown): void {
  const error =
    cause instanceof JaneError
      ? cause
      : new JaneError('config', messageOf(cause), { path: 'menu', cause });
  if (session) session.state.events.emit('error', error);
  else console.error(error);
}
