import { collection, point } from '../lib/geojson.mjs';
import { readJson } from '../lib/read.mjs';

export default function capitals() {
  const points = readJson('vega-datasets/data/us-state-capitals.json').map(
    ({ lon, lat, city, state }) => point([lon, lat], { city, state }),
  );
  return { 'capitals.json': collection(points) };
}
