import { geoInterpolate } from 'd3-geo';
import { unwrapLine } from '../lib/antimeridian.mjs';
import { collection, feature } from '../lib/geojson.mjs';
import { readCsv } from '../lib/read.mjs';

const FEWEST_FLIGHTS = 3000;
const SEGMENTS = 24;

export default function flightRoutes() {
  const places = new Map(
    readCsv('vega-datasets/data/airports.csv').map((row) => [
      row.iata,
      [Number(row.longitude), Number(row.latitude)],
    ]),
  );
  const totals = new Map();
  for (const row of readCsv('vega-datasets/data/flights-airport.csv')) {
    const route = [row.origin, row.destination].sort().join('–');
    totals.set(route, (totals.get(route) ?? 0) + Number(row.count));
  }
  const lines = [...totals]
    .filter(([, flights]) => flights >= FEWEST_FLIGHTS)
    .map(([route, flights]) => {
      const ends = route.split('–').map((iata) => places.get(iata));
      return feature(greatCircle(...ends), { route, flights });
    });
  return { 'flight-routes.json': collection(lines) };
}

function greatCircle(from, to) {
  const along = geoInterpolate(from, to);
  const line = Array.from({ length: SEGMENTS + 1 }, (_, step) =>
    along(step / SEGMENTS),
  );
  return { type: 'LineString', coordinates: unwrapLine(line) };
}
