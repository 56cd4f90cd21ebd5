'use strict';

const threads = require('node:worker_threads');

/**
 * PostGIS, started by the first query. It has its own thread because PGlite
 * blocks for seconds as it starts, and the main one also serves the browser.
 */
module.exports = class Database {
  #worker;
  #pending = new Map();
  #nextId = 0;

  /** Takes `{ sql, timeZone, params?, canWrite? }`, and resolves to `{ rows, fields }`. */
  run(query) {
    this.#worker ??= this.#start();
    return new Promise((resolve, reject) => {
      const id = this.#nextId++;
      this.#pending.set(id, { resolve, reject });
      this.#worker.postMessage({ id, query });
    });
  }

  #start() {
    const worker = new threads.Worker(require.resolve('./worker'));
    worker.on('message', ({ id, result, failure }) => {
      const { resolve, reject } = this.#pending.get(id);
      this.#pending.delete(id);
      if (result) resolve(result);
      else reject(new Error(failure));
    });
    worker.on('error', (error) => {
      this.#worker = undefined;
      for (const { reject } of this.#pending.values()) reject(error);
      this.#pending.clear();
    });
    // Last, since adding a message listener undoes it.
    worker.unref();
    return worker;
  }
};
