'use strict';

const express = require('express');

/** What tests use to steer an account. tests/helpers/carto.js describes each. */
module.exports = function controls() {
  return express
    .Router()
    .use(express.json({ limit: '10mb' }))
    .put('/settings', control(configure))
    .post('/release', control(release))
    .post('/expire', control(expire))
    .get('/log', control(log))
    .post('/exec', control(exec));
};

function control(action) {
  return async function handle(request, response) {
    try {
      const { account } = response.locals;
      response.json((await action(account, request.body ?? {})) ?? {});
    } catch (error) {
      response.status(400).json({ error: [error.message] });
    }
  };
}

async function configure(account, changes) {
  await account.configure(changes);
  return account.settings;
}

function release(account, { index = 0 }) {
  return account.heldHandshakes.release(index);
}

function expire(account) {
  account.layergroups.clear();
}

function log(account) {
  return account.log;
}

async function exec(account, { sql, params }) {
  if (typeof sql !== 'string') throw new Error('exec needs { sql }');
  const { rows } = await account.write(sql, params);
  return { rows };
}
