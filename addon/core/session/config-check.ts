import type { MapModel } from '../state/map-model';

const GROUPS_PER_TURN = 50;
/** A map that is always moving leaves the browser no idle time. */
const LONGEST_WAIT_MS = 100;

/** Reads the configs of hidden groups, a few at a time, so that an app which listens for errors hears of theirs. */
export class ConfigCheck {
  readonly #model: MapModel;
  #isDue = true;
  #isStopped = false;

  constructor(model: MapModel) {
    this.#model = model;
    model.events.on('group-added', () => (this.#isDue = true));
  }

  /** Reads the first few at once, and the rest in idle time. */
  async start(): Promise<void> {
    if (!this.#isDue) return;
    this.#isDue = false;
    const { runtime, groupList, findGroup } = this.#model;
    const unread = groupList.all.filter(({ isRead }) => !isRead);
    const release = runtime.hold('config check');
    try {
      while (!this.#isStopped) {
        for (const { id } of unread.splice(0, GROUPS_PER_TURN))
          void findGroup(id)?.errors;
        if (unread.length === 0) return;
        await idleTime();
      }
    } finally {
      release();
    }
  }

  stop(): void {
    this.#isStopped = true;
  }
}

function idleTime(): Promise<unknown> {
  return new Promise((resolve) => {
    // Safari and FastBoot have no idle callbacks.
    if (typeof requestIdleCallback === 'undefined') setTimeout(resolve);
    else requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS });
  });
}
