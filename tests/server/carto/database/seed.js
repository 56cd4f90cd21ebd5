'use strict';

const TABLES = require('./tables');

const unseeded = new Set(Object.keys(TABLES));

/** Loads a sample table when SQL first mentions it, so that a test pays only for what it uses. */
async function seedTablesNamedIn(db, sql) {
  for (const name of unseeded) {
    if (!sql.toLowerCase().includes(name)) continue;
    await seed(db, name, TABLES[name]);
    unseeded.delete(name);
  }
}

async function seed(db, name, { columns, readRows }) {
  const names = Object.keys(columns);
  const definitions = names.map((column) => `${column} ${columns[column]}`);
  const rows = (await readRows()).map((row, i) => ({ ...row, id: i + 1 }));
  await db.query(
    `CREATE TABLE ${name} AS
     SELECT id AS cartodb_id, the_geom,
       ST_Transform(the_geom, 3857) AS the_geom_webmercator, ${names.join()}
     FROM json_to_recordset($1::text::json)
         AS source(id int4, lon float8, lat float8, ${definitions.join()}),
       ST_Point(lon, lat, 4326) AS the_geom`,
    [JSON.stringify(rows, ['id', 'lon', 'lat', ...names])],
  );
}

module.exports = { seedTablesNamedIn };
