'use strict';

const HeldRequests = require('./held-requests');
const Refusal = require('./refusal');

const DEFAULT_SETTINGS = {
  handshakesPerSecond: 2,
  tilejson: true,
  apiKey: null,
  failHandshakes: null,
  sqlErrorStatus: 400,
  holdHandshakes: false,
  holdTiles: false,
  timeZone: 'UTC',
};

/** All that the server remembers about one account. */
module.exports = class Account {
  settings = { ...DEFAULT_SETTINGS };
  layergroups = new Map();
  log = [];
  heldHandshakes = new HeldRequests();
  heldTiles = new HeldRequests();
  #database;
  #handshakeTimes = [];

  constructor(database) {
    this.#database = database;
  }

  async configure(changes) {
    for (const name of Object.keys(changes)) {
      if (!Object.hasOwn(DEFAULT_SETTINGS, name)) {
        throw new Error(`Unknown setting "${name}"`);
      }
    }
    Object.assign(this.settings, changes);
    if (!this.settings.holdHandshakes) await this.heldHandshakes.releaseAll();
    if (!this.settings.holdTiles) await this.heldTiles.releaseAll();
  }

  checkApiKey(given) {
    const { apiKey } = this.settings;
    if (apiKey && given !== apiKey) throw new Refusal(401, 'Unauthorized');
  }

  countHandshake() {
    const limit = this.settings.handshakesPerSecond;
    if (!limit) return;
    const now = performance.now();
    this.#handshakeTimes = this.#handshakeTimes.filter((at) => now - at < 1000);
    if (this.#handshakeTimes.length >= limit) {
      const message = "You are over platform's limits: too many requests.";
      throw new Refusal(429, message, { 'Retry-After': '1' });
    }
    this.#handshakeTimes.push(now);
  }

  read(sql) {
    return this.#database.run({ sql, timeZone: this.settings.timeZone });
  }

  write(sql, params) {
    const { timeZone } = this.settings;
    return this.#database.run({ sql, params, timeZone, canWrite: true });
  }
};
