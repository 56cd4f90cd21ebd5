import { regionOf } from '../lib/census-regions.mjs';
import { collection, point } from '../lib/geojson.mjs';
import { readCsv } from '../lib/read.mjs';

export default function airports() {
  const departures = new Map();
  for (const { origin, count } of readCsv(
    'vega-datasets/data/flights-airport.csv',
  )) {
    departures.set(origin, (departures.get(origin) ?? 0) + Number(count));
  }
  const points = readCsv('vega-datasets/data/airports.csv')
    // Twelve rows name no state.
    .filter(({ state }) => regionOf(state))
    .map(({ longitude, latitude, iata, name, city, state }) =>
      point([longitude, latitude], {
        iata,
        name,
        city,
        state,
        region: regionOf(state),
        departures: departures.get(iata) ?? 0,
      }),
    );
  return { 'airports.json': collection(points) };
}
