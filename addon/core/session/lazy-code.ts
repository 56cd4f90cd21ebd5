import { JaneError, messageOf } from '../../lib/support/errors';
import type { MapSession } from './map-session';

/**
 * Returns a function that runs `load` once, as soon as the map may fetch. Its
 * promise never rejects: a failure is reported to the app and the visitor, and
 * the next call tries again, as does `map.retry()`.
 */
export function loadOnce(
  session: MapSession,
  what: string,
  load: () => Promise<void>,
): () => Promise<void> {
  const { runtime, events } = session.state;
  let loading: Promise<void> | undefined;
  const retry = (): void => void start();
  const start = (): Promise<void> =>
    (loading ??= session.planner.started.then(async () => {
      const release = runtime.hold(what);
      session.setLoadFailed(retry, false);
      try {
        await load();
      } catch (cause) {
        loading = undefined;
        session.setLoadFailed(retry, true);
        const reason = `cannot load ${what}: ${messageOf(cause)}`;
        events.emit('error', new JaneError('engine', reason, { cause }));
      } finally {
        release();
      }
    }));
  return start;
}
