'use strict';

const { promisify } = require('node:util');
const express = require('express');

// The Maps API keeps body-parser's default limit, and the SQL API has none.
const MAPS_PARSERS = [express.json({ limit: '100kb' })];
const SQL_PARSERS = [
  express.json({ limit: Infinity }),
  express.urlencoded({ limit: Infinity }),
];

/**
 * What CARTO's endpoints share: the log, the API key and error replies.
 * `answer` and `describeError` give `{ status?, body? }`.
 */
module.exports = function endpoint(kind, answer, describeError) {
  return async function handle(request, response) {
    const { account } = response.locals;
    let entry;
    const logRequest = () => {
      const { originalUrl: url, body = null } = request;
      entry = { kind, url, body, status: null };
      account.log.push(entry);
    };

    let reply;
    try {
      await parseBody(kind, request, response).finally(logRequest);
      account.checkApiKey(request.query.api_key ?? request.body?.api_key);
      reply = await answer(account, request);
    } catch (error) {
      response.set(error.headers ?? {});
      // CARTO parses a body before it sets the headers for CORS.
      if (error.status === 413)
        response.removeHeader('Access-Control-Allow-Origin');
      reply = describeError(error, account);
    }

    entry.status = reply.status ?? 200;
    if (Buffer.isBuffer(reply.body)) response.type('application/x-protobuf');
    response.status(entry.status).send(reply.body);
  };
};

async function parseBody(kind, request, response) {
  for (const parse of kind === 'sql' ? SQL_PARSERS : MAPS_PARSERS)
    await promisify(parse)(request, response);
}
