'use strict';

const { json } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');

/**
 * A bad line to the other endpoints, mounted at `/flaky/:name`.
 *
 *   PUT /     [{ delay?, status? }]  what befalls the next requests, one each
 *   ANY /…    goes on to that endpoint after the delay, unless it has a status to fail with
 */
module.exports = function flaky() {
  const mishapsByName = new Map();

  return async function handle(request, response, next) {
    const { name } = request.params;
    if (request.path === '/') {
      mishapsByName.set(name, await json(request));
      return response.end();
    }

    const { delay = 0, status } = mishapsByName.get(name)?.shift() ?? {};
    await sleep(delay);
    if (status) response.status(status).set('Cache-Control', 'no-store').end();
    else next();
  };
};
