import assert from 'node:assert/strict';
import { test } from 'node:test';
import server from '../server/index.js';

test('the test server sets no time limit on an idle connection', async () => {
  const { headers } = await fetch(
    `${await server.startDevServer()}/scripted/script/a`,
  );
  assert.equal(headers.get('Connection'), 'keep-alive');
  assert.equal(headers.get('Keep-Alive'), null);
});
