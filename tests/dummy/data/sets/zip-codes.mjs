import { regionOf } from '../lib/census-regions.mjs';
import { collection, point } from '../lib/geojson.mjs';
import { readCsv } from '../lib/read.mjs';

export default function zipCodes() {
  const points = readCsv('vega-datasets/data/zipcodes.csv').map((row) =>
    point([row.longitude, row.latitude], {
      zip: row.zip_code,
      region: regionOf(row.state),
    }),
  );
  return { 'zip-codes.json': collection(points) };
}
