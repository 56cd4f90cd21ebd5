'use strict';

const { types } = require('@electric-sql/pglite');

const CARTO_TYPES = {
  boolean: ['bool'],
  number: ['int2', 'int4', 'int8', 'float4', 'float8', 'numeric'],
  string: ['text', 'varchar', 'bpchar'],
  date: ['date', 'timestamp', 'timestamptz'],
};

const POSTGRES_DATE = /^(\d{4}-\d\d-\d\d)(?: ([\d:.]+))?(?:([+-])([\d:]+))?$/;

/** Reads a value with no offset as UTC. PGlite would use this machine's zone. */
function toIsoDate(text) {
  const match = POSTGRES_DATE.exec(text);
  if (!match) return text;
  const [, day, time = '00:00:00', sign, offset = '0'] = match;
  const [hours, minutes = 0, seconds = 0] = offset.split(':').map(Number);
  const shift = (hours * 3600 + minutes * 60 + seconds) * 1000;
  const local = Date.parse(`${day}T${time}Z`);
  return new Date(sign === '-' ? local + shift : local - shift).toISOString();
}

const PARSERS = {
  [types.INT8]: Number,
  [types.NUMERIC]: Number,
  [types.DATE]: toIsoDate,
  [types.TIMESTAMP]: toIsoDate,
  [types.TIMESTAMPTZ]: toIsoDate,
};

/** Maps each type's OID to its entry in the SQL API's `fields`. */
async function readTypes(db) {
  const { rows } = await db.query('SELECT oid, typname FROM pg_type');
  return new Map(rows.map(({ oid, typname }) => [oid, describe(typname)]));
}

function describe(pgtype) {
  const names = Object.keys(CARTO_TYPES);
  const type = names.find((name) => CARTO_TYPES[name].includes(pgtype));
  return { type: type ?? pgtype, pgtype };
}

module.exports = { PARSERS, readTypes };
