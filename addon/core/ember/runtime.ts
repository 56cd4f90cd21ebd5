import { schedule } from '@ember/runloop';
import { buildWaiter } from '@ember/test-waiters';
import { tracked } from '@glimmer/tracking';
import type { Runtime, Signal } from '../../lib/support/runtime';

const waiter = buildWaiter('ember-jane-maps:work');

class Revision {
  @tracked private token: object = {};

  read(): object {
    return this.token;
  }

  bump(): void {
    this.token = {};
  }
}

/** Makes the plain modules' state tracked, and their work visible to `settled()`. */
export class EmberRuntime implements Runtime {
  #deferred: Set<Revision> | undefined;

  signal(): Signal {
    // Until a signal is first followed, there is no one to notify.
    let revision: Revision | undefined;
    return {
      track: () => {
        if (!this.#deferred) (revision ??= new Revision()).read();
      },
      notify: () => {
        if (revision && this.#deferred) this.#deferred.add(revision);
        else revision?.bump();
      },
    };
  }

  untracked<Value>(read: () => Value): Value {
    let value!: Value;
    this.duringRender(() => (value = read()));
    return value;
  }

  hold(label: string): () => void {
    let token = waiter.beginAsync(undefined, label);
    return () => {
      if (token !== undefined) waiter.endAsync(token);
      token = undefined;
    };
  }

  /**
   * Lets a component put its arguments into state while it renders. State
   * changes at once; what was rendered from it earlier catches up afterwards.
   */
  duringRender(change: () => void): void {
    if (this.#deferred) return change();
    const deferred = (this.#deferred = new Set<Revision>());
    try {
      change();
    } finally {
      this.#deferred = undefined;
    }
    if (deferred.size === 0) return;
    schedule('afterRender', () => deferred.forEach((each) => each.bump()));
  }
}
