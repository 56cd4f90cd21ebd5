'use strict';

const { promisify } = require('node:util');
const express = require('express');

const BODY_PARSERS = [
  express.json({ limit: '10mb' }),
  express.urlencoded({ limit: '10mb' }),
].map((parser) => promisify(parser));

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
      await parseBody(request, response).finally(logRequest);
      account.checkApiKey(request.query.api_key ?? request.body?.api_key);
      reply = await answer(account, request);
    } catch (error) {
      response.set(error.headers ?? {});
      reply = describeError(error, account);
    }

    entry.status = reply.status ?? 200;
    if (Buffer.isBuffer(reply.body)) response.type('application/x-protobuf');
    response.status(entry.status).send(reply.body);
  };
};

async function parseBody(request, response) {
  for (const parse of BODY_PARSERS) await parse(request, response);
}
