'use strict';

/** An error that has its own HTTP status. Any other is answered with 400. */
module.exports = class Refusal extends Error {
  /** `limit` is CARTO's name for the limit behind a 429. */
  constructor(status, message, { headers = {}, limit } = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
    this.limit = limit;
  }

  static rateLimit() {
    const message = "You are over platform's limits: too many requests.";
    const headers = { 'Retry-After': '1' };
    return new Refusal(429, message, { headers, limit: 'rate-limit' });
  }

  static timeout() {
    const message = "You are over platform's limits: SQL query timeout error.";
    return new Refusal(429, message, { limit: 'datasource' });
  }
};
