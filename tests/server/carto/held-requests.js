'use strict';

/** Work that waits until a test lets it go. */
module.exports = class HeldRequests {
  #waiting = [];

  /** Settles as `work` does, which starts on release. */
  hold(work) {
    return new Promise((resolve) => {
      this.#waiting.push(() => {
        const outcome = work();
        resolve(outcome);
        return Promise.allSettled([outcome]);
      });
    });
  }

  /** `index` counts those still held, oldest first. */
  async release(index) {
    if (!Number.isInteger(index) || !this.#waiting[index]) {
      throw new Error(`No request is held at index ${index}`);
    }
    const [start] = this.#waiting.splice(index, 1);
    await start();
  }

  async releaseAll() {
    await Promise.all(this.#waiting.splice(0).map((start) => start()));
  }
};
