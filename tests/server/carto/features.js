'use strict';

const { quoteName } = require('./sql-text');

/** Reads GeoJSON features. `geometry` is an SQL expression in EPSG:4326. */
async function readFeatures(account, { geometry, columns, from }) {
  const selected = [
    `ST_AsGeoJSON(${geometry}) AS cdb_geojson`,
    ...columns.map(quoteName),
  ];
  const { rows } = await account.read(`SELECT ${selected.join()} FROM ${from}`);
  return rows.map(({ cdb_geojson, ...properties }) => ({
    type: 'Feature',
    geometry: JSON.parse(cdb_geojson),
    properties,
  }));
}

module.exports = { readFeatures };
