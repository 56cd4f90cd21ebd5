'use strict';

const express = require('express');
const endpoint = require('./endpoint');
const { readFeatures } = require('./features');
const { subquery } = require('./sql-text');

const GEOMETRY_COLUMNS = ['the_geom', 'the_geom_webmercator'];

/** CARTO's SQL API, read-only. */
module.exports = function sqlApi() {
  const handle = endpoint('sql', answerQuery, describeError);
  return express.Router().get('/', handle).post('/', handle);
};

function describeError({ status, message, limit }, account) {
  return {
    status: status ?? account.settings.sqlErrorStatus,
    body: {
      error: [message],
      ...(limit && { context: 'limit', detail: limit }),
    },
  };
}

async function answerQuery(account, request) {
  const { q, format = 'json' } = { ...request.query, ...request.body };
  if (typeof q !== 'string' || !q.trim()) {
    throw new Error('You must indicate a sql query');
  }
  switch (String(format).toLowerCase()) {
    case 'json':
      return { body: await asJson(account, q) };
    case 'geojson':
      return { body: await asGeoJson(account, q) };
    default:
      throw new Error(`Invalid format: ${format}`);
  }
}

async function asJson(account, sql) {
  const started = performance.now();
  const { rows, fields } = await account.read(sql);
  return {
    rows,
    time: (performance.now() - started) / 1000,
    fields: Object.fromEntries(
      fields.map(({ name, ...types }) => [name, types]),
    ),
    total_rows: rows.length,
  };
}

async function asGeoJson(account, sql) {
  const from = subquery(sql);
  const { fields } = await account.read(`SELECT * FROM ${from} LIMIT 0`);
  const columns = fields
    .map((field) => field.name)
    .filter((name) => !GEOMETRY_COLUMNS.includes(name));
  const query = { geometry: 'the_geom', columns, from };
  return {
    type: 'FeatureCollection',
    features: await readFeatures(account, query),
  };
}
