import { isDestroying, registerDestructor } from '@ember/destroyable';
import type { EngineModule, GLMap } from '../engine/types';
import type { MapSession } from '../session/map-session';
import { JaneError, messageOf } from '../../lib/support/errors';

/** A GL map to attach. `open` runs only if no later start or teardown came first. */
export interface Opening {
  open(): GLMap;
  engine?: EngineModule;
  /** Set for a map that we make. */
  own?: { timeout: number };
}

export type Prepare = () => Promise<Opening | undefined> | Opening | undefined;

/** Gives a session its GL map. A new start, or the component's end, cancels the last. */
export class EngineStarter {
  readonly #component: object;
  readonly #session: MapSession;
  readonly #prepare: Prepare;
  #releaseLatest: (() => void) | undefined;

  constructor(component: object, session: MapSession, prepare: Prepare) {
    registerDestructor(component, () => this.#releaseLatest?.());
    this.#component = component;
    this.#session = session;
    this.#prepare = prepare;
  }

  async start(): Promise<void> {
    const session = this.#session;
    this.#releaseLatest?.();
    const release = (this.#releaseLatest =
      session.state.runtime.hold('engine'));
    const isCancelled = (): boolean =>
      release !== this.#releaseLatest || isDestroying(this.#component);
    try {
      // Leaves the render that asked for this.
      await Promise.resolve();
      if (isCancelled()) return;
      session.detach();
      session.planner.start();
      const [opening, { Attachment }] = await Promise.all([
        this.#prepare(),
        loadAttachment(),
        // `@onLoad` must find filtered and custom layers on the map.
        session.planner.stagesLoaded(),
      ]);
      if (!opening || isCancelled()) return;
      const { own, engine } = opening;
      session.attach(Attachment, opening.open(), { own, engine });
    } catch (error) {
      if (!(error instanceof JaneError)) throw error;
      if (!isCancelled()) session.fail(error);
    } finally {
      release();
    }
  }
}

/** Nothing is drawn before the engine is there, so our half of that loads beside it. */
function loadAttachment(): Promise<typeof import('../engine/attachment')> {
  return import('../engine/attachment').catch((cause: unknown) => {
    const reason = `cannot load the map's code: ${messageOf(cause)}`;
    throw new JaneError('engine', reason, { cause });
  });
}
