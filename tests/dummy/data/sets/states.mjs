import { readCsv } from '../lib/read.mjs';
import { areas, readBorders, readShapes } from '../lib/topology.mjs';

const STATES = 'us-atlas/states-10m.json';

export default function states() {
  const facts = new Map(
    readCsv('vega-datasets/data/population_engineers_hurricanes.csv').map(
      (row) => [
        row.id.padStart(2, '0'),
        {
          population: Number(row.population),
          hurricanes: Number(row.hurricanes),
        },
      ],
    ),
  );
  return {
    'states.json': areas(
      readShapes(STATES, 'states'),
      ({ id, properties }) => ({
        fips: id,
        name: properties.name,
        ...facts.get(id),
      }),
    ),
    'state-borders.json': readBorders(STATES, 'states'),
  };
}
