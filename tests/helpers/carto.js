/** The database takes a while to start, which no one test should be timed for. */
export function setupCarto(hooks) {
  hooks.before(async function (assert) {
    assert.timeout(120_000);
    await (await cartoAccount()).sql('SELECT 1');
  });
}

/**
 * A new account on the stand-in for CARTO, with no rate limit unless `settings` has one.
 * The settings are listed in tests/server/carto/account.js. Tables are shared by all accounts.
 */
export async function cartoAccount(settings = {}) {
  const url = `${location.origin}/carto/${crypto.randomUUID()}`;

  async function call(method, path, body) {
    const response = await fetch(`${url}/${path}`, {
      method,
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    const reply = await response.json();
    if (reply.error || !response.ok) {
      throw new Error(`${path}: ${reply.error ?? reply.errors}`);
    }
    return reply;
  }

  let apiKey;
  const account = {
    url,
    /** Merges settings. Turning a hold off answers the held requests. */
    async configure(changes) {
      ({ apiKey } = await call('PUT', 'control/settings', changes));
    },
    /** Answers one handshake. `index` counts those still held, oldest first. */
    release: (index = 0) => call('POST', 'control/release', { index }),
    /** Forgets the layergroups, so that their tiles give 400. */
    expire: () => call('POST', 'control/expire'),
    /** Resolves to `[{ kind, url, body, status }]`. `status` is null until the reply. */
    log: () => call('GET', 'control/log'),
    /** Resolves to rows. May write, is not logged, and without `params` takes many statements. */
    async exec(sql, params) {
      return (await call('POST', 'control/exec', { sql, params })).rows;
    },
    /** Resolves to rows, by way of the SQL API: read-only and logged. */
    async sql(q) {
      return (await call('POST', 'api/v2/sql', { q, api_key: apiKey })).rows;
    },
  };

  await account.configure({ handshakesPerSecond: 0, ...settings });
  return account;
}
