import { csvFormat } from 'd3-dsv';
import { readCsv } from '../lib/read.mjs';

/** Left as a table, for the addon to read. */
export default function alaska() {
  const rows = readCsv('vega-datasets/data/airports.csv')
    .filter(({ state }) => state === 'AK')
    .map(({ name, city, latitude, longitude }) => ({
      Name: name,
      City: city,
      Kind: /\bSPB\b|Seaplane/i.test(name) ? 'Seaplane base' : 'Other',
      Latitude: latitude,
      Longitude: longitude,
    }));
  return { 'alaska-airfields.csv': csvFormat(rows) };
}
