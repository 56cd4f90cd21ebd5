import * as topojson from 'topojson-client';
import { readJson, readText } from '../lib/read.mjs';
import { areas } from '../lib/topology.mjs';

/** The Census Bureau's regions, by state FIPS code. */
const STATE_CODES = {
  Northeast: '09 23 25 33 34 36 42 44 50',
  Midwest: '17 18 19 20 26 27 29 31 38 39 46 55',
  South: '01 05 10 11 12 13 21 22 24 28 37 40 45 47 48 51 54',
  West: '02 04 06 08 15 16 30 32 35 41 49 53 56',
};

/** The 50 states and DC as four levels, with a table of unemployment for the lower three. */
export default function drillDown() {
  const topology = readJson('us-atlas/counties-10m.json');
  const regionOfState = new Map(
    Object.entries(STATE_CODES).flatMap(([region, codes]) =>
      codes.split(' ').map((code) => [code, region]),
    ),
  );
  const stateOf = (fips) => fips.slice(0, 2);
  const isInRegion = ({ id }) => regionOfState.has(stateOf(id));
  const states = topology.objects.states.geometries.filter(isInRegion);
  const counties = topology.objects.counties.geometries.filter(isInRegion);

  const level = (shapes, parentOf) =>
    areas(
      shapes.map((shape) => topojson.feature(topology, shape)),
      ({ id, properties: { name } }) => ({ id, name, parent: parentOf(id) }),
    );
  const merged = (parts, properties) => ({
    geometry: topojson.merge(topology, parts),
    properties,
  });
  const regions = [...new Set(regionOfState.values())].map((name) =>
    merged(
      states.filter(({ id }) => regionOfState.get(id) === name),
      { id: name.toLowerCase(), name, parent: 'us' },
    ),
  );
  const nation = merged(states, { id: 'us', name: 'United States' });
  const regionId = (fips) => regionOfState.get(stateOf(fips)).toLowerCase();
  const rates = countyRates(new Set(counties.map(({ id }) => id)));

  return {
    'drill-nation.json': areas([nation], ({ properties }) => properties),
    'drill-regions.json': areas(regions, ({ properties }) => properties),
    'drill-states.json': level(states, regionId),
    'drill-counties.json': level(counties, stateOf),
    'drill-region-rates.csv': medians(rates, regionId),
    'drill-state-rates.csv': medians(rates, stateOf),
    'drill-county-rates.csv': medians(rates, (fips) => fips),
  };
}

function countyRates(known) {
  const [, ...lines] = readText('vega-datasets/data/unemployment.tsv')
    .trim()
    .split('\n');
  return lines
    .map((line) => line.split('\t'))
    .map(([id, rate]) => ({ fips: id.padStart(5, '0'), rate: Number(rate) }))
    .filter(({ fips }) => known.has(fips));
}

/** The source has no labour force to weight by, so a larger area gets its median county's rate. */
function medians(rates, keyOf) {
  const byKey = new Map();
  for (const { fips, rate } of rates)
    byKey.set(keyOf(fips), [...(byKey.get(keyOf(fips)) ?? []), rate]);
  const rows = [...byKey].map(([key, values]) => {
    values.sort((a, b) => a - b);
    const middle = (values.length - 1) / 2;
    const median = (values[Math.floor(middle)] + values[Math.ceil(middle)]) / 2;
    return `${key},${median.toFixed(4)}`;
  });
  return ['id,rate', ...rows, ''].join('\n');
}
