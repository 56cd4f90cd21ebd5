import { getOwner } from '@ember/owner';
import { renderSettled } from '@ember/renderer';
import { loadOnce } from '../session/lazy-code';
import type { MapSession } from '../session/map-session';
import { Cell } from '../../lib/support/runtime';

/**
 * A component that is loaded on first use, once for each map. The map yields
 * some that most apps never render, and those should cost such apps nothing.
 * After a failure, the next use tries again, and so does `map.retry()`.
 */
export function lazyComponent<Loaded>(
  session: MapSession,
  load: () => Promise<{ default: Loaded }>,
): Cell<Loaded | undefined> {
  const { cell, start } = session.shared(load, () => {
    const cell = new Cell<Loaded | undefined>(session.state.runtime, undefined);
    const start = loadOnce(session, 'a component', async () => {
      cell.value = (await load()).default;
    });
    return { cell, start };
  });
  void start();
  return cell;
}

interface FastBootService {
  isFastBoot: boolean;
  deferRendering(until: Promise<unknown>): void;
}

/** A lazy component that FastBoot, where no map starts, also loads and waits for. */
export function lazyServerComponent<Loaded>(
  owned: object,
  session: MapSession,
  load: () => Promise<{ default: Loaded }>,
): Cell<Loaded | undefined> {
  const server = getOwner(owned)!.lookup('service:fastboot') as
    FastBootService | undefined;
  if (!server?.isFastBoot) return lazyComponent(session, load);
  return session.shared(load, () => {
    const cell = new Cell<Loaded | undefined>(session.state.runtime, undefined);
    server.deferRendering(
      load().then((loaded) => {
        cell.value = loaded.default;
        return renderSettled();
      }),
    );
    return cell;
  });
}
