import type { MapSession } from '../session/map-session';
import { JaneError, messageOf } from '../support/errors';
import { Cell } from '../support/runtime';

/**
 * A component that is loaded on first use, once for each map. The map yields
 * some that most apps never render, and those should cost such apps nothing.
 */
export function lazyComponent<Loaded>(
  session: MapSession,
  load: () => Promise<{ default: Loaded }>,
): Cell<Loaded | undefined> {
  const { runtime, events } = session.state;
  return session.shared(load, () => {
    const cell = new Cell<Loaded | undefined>(runtime, undefined);
    void session.planner.started.then(async () => {
      const release = runtime.hold('component');
      try {
        cell.value = (await load()).default;
      } catch (cause) {
        events.emit(
          'error',
          new JaneError(
            'engine',
            `cannot load a component: ${messageOf(cause)}`,
            { cause },
          ),
        );
      } finally {
        release();
      }
    });
    return cell;
  });
}
