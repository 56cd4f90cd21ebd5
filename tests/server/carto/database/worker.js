'use strict';

const { parentPort } = require('node:worker_threads');
const { PARSERS, readTypes } = require('./column-types');
const { openPostgis } = require('./postgis');
const { seedTablesNamedIn } = require('./seed');

async function run(db, { sql, params, timeZone, canWrite }) {
  await seedTablesNamedIn(db, sql);
  await db.exec(canWrite ? 'BEGIN' : 'BEGIN READ ONLY');
  try {
    await db.query("SELECT set_config('TimeZone', $1, true)", [timeZone]);
    const options = { parsers: PARSERS };
    // `query` prepares its SQL, and Postgres prepares only a single statement.
    const results =
      canWrite && !params
        ? await db.exec(sql, options)
        : [await db.query(sql, params, options)];
    return results.at(-1) ?? { rows: [], fields: [] };
  } finally {
    // COMMIT rolls a failed transaction back. ROLLBACK also undoes a reader's SET.
    await db.exec(canWrite ? 'COMMIT' : 'ROLLBACK');
  }
}

async function answer(db, types, { id, query }) {
  try {
    const result = await run(db, query);
    const fields = result.fields.map(({ name, dataTypeID }) => ({
      name,
      ...(types.get(dataTypeID) ?? { type: 'unknown' }),
    }));
    parentPort.postMessage({ id, result: { rows: result.rows, fields } });
  } catch (error) {
    parentPort.postMessage({ id, failure: error.message });
  }
}

async function serve() {
  const db = await openPostgis();
  const types = await readTypes(db);
  // There is one connection, so transactions take turns.
  let queue = Promise.resolve();
  parentPort.on('message', (message) => {
    queue = queue.then(() => answer(db, types, message));
  });
}

serve();
