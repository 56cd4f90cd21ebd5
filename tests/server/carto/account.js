'use strict';

const HeldRequests = require('./held-requests');
const Refusal = require('./refusal');

const DEFAULT_SETTINGS = {
  handshakesPerSecond: 2,
  tilejson: true,
  apiKey: null,
  failHandshakes: null,
  sqlErrorStatus: 400,
  /** Whether every statement runs out of time. */
  timesOut: false,
  /** How many of the next tiles meet the rate limit. */
  limitedTiles: 0,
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
    if (this.#handshakeTimes.length >= limit) throw Refusal.rateLimit();
    this.#handshakeTimes.push(now);
  }

  countTile() {
    if (this.settings.limitedTiles === 0) return;
    this.settings.limitedTiles--;
    throw Refusal.rateLimit();
  }

  async read(sql) {
    if (this.settings.timesOut) throw Refusal.timeout();
    return this.#database.run({ sql, timeZone: this.settings.timeZone });
  }

  write(sql, params) {
    const { timeZone } = this.settings;
    return this.#database.run({ sql, params, timeZone, canWrite: true });
  }
};
