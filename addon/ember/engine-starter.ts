import { associateDestroyableChild } from '@ember/destroyable';
import { restartableTask } from 'ember-concurrency';
import type { EngineModule, GLMap } from '../engine/types';
import type { MapSession } from '../session/map-session';
import { JaneError } from '../support/errors';
import { loadSuggest } from './load-engine';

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
  readonly #session: MapSession;
  readonly #prepare: Prepare;

  constructor(component: object, session: MapSession, prepare: Prepare) {
    associateDestroyableChild(component, this);
    this.#session = session;
    this.#prepare = prepare;
  }

  start(): void {
    void this.task.perform();
  }

  private readonly task = restartableTask(async () => {
    const session = this.#session;
    const release = session.state.runtime.hold('engine');
    try {
      // Leaves the render that asked for this.
      await Promise.resolve();
      session.detach();
      session.planner.start();

      const [opening, suggest] = await Promise.all([
        this.#prepare(),
        loadSuggest(),
      ]);
      if (opening)
        session.attach(opening.open(), {
          own: opening.own,
          engine: opening.engine,
          suggest,
        });
    } catch (error) {
      if (!(error instanceof JaneError)) throw error;
      session.fail(error);
    } finally {
      release();
    }
  });
}
