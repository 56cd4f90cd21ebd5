'use strict';

const fs = require('node:fs/promises');
const path = require('node:path');

const DATA = path.join(require.resolve('vega-datasets'), '../../data');

const readData = (file) => fs.readFile(path.join(DATA, file), 'utf8');

async function readCsv(file) {
  const { csvParse } = await import('d3-dsv');
  return csvParse(await readData(file));
}

/** The sample tables, from vega-datasets. Each row has `lon` and `lat` beside its columns. */
module.exports = {
  // One week of 2018. USGS, public domain.
  earthquakes: {
    columns: {
      place: 'text',
      mag: 'float8',
      type: 'text',
      net: 'text',
      time: 'timestamptz',
    },
    async readRows() {
      const { features } = JSON.parse(await readData('earthquakes.json'));
      return features.map(({ properties, geometry }) => ({
        ...properties,
        time: new Date(properties.time).toISOString(),
        lon: geometry.coordinates[0],
        lat: geometry.coordinates[1],
      }));
    },
  },

  // GeoNames, CC BY 4.0.
  zipcodes: {
    columns: { zip_code: 'text', city: 'text', state: 'text', county: 'text' },
    async readRows() {
      const rows = await readCsv('zipcodes.csv');
      return rows.map((row) => ({
        ...row,
        lon: row.longitude,
        lat: row.latitude,
      }));
    },
  },

  // La Sorte and Fink (2017), from eBird records, CC0. Many years averaged into a nominal 2015.
  bird_migration: {
    columns: { species: 'text', day: 'int4', date: 'date' },
    readRows: () => readCsv('bird-migration.csv'),
  },
};
