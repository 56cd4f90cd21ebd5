'use strict';

/** An error that has its own HTTP status. Any other is answered with 400. */
module.exports = class Refusal extends Error {
  constructor(status, message, headers = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
};
