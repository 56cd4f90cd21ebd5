import type { DrillLevel } from 'ember-jane-maps';
import { attribution, CREDITS } from './credits';
import { dataUrl } from './files';

const shapes = (name: string): DrillLevel['source'] => ({
  type: 'geojson',
  data: dataUrl(`drill-${name}.json`),
  attribution: [CREDITS.census, CREDITS.bls].map(attribution).join(', '),
});

/** The same classes at every level, so that a colour keeps its meaning on the way down. */
function unemployment(level: string, title: string): Partial<DrillLevel> {
  return {
    join: {
      url: dataUrl(`drill-${level}-rates.csv`),
      key: 'id',
      value: 'rate',
    },
    colorBy: {
      title,
      thresholds: [0.06, 0.08, 0.1, 0.12],
      palette: 'yellow-blue',
      format: { style: 'percent', maximumFractionDigits: 1 },
    },
  };
}

const levels: DrillLevel[] = [
  { id: 'nation', title: 'Nation', source: shapes('nation') },
  {
    id: 'region',
    title: 'Census regions',
    source: shapes('regions'),
    ...unemployment('region', 'Median county unemployment'),
  },
  {
    id: 'state',
    title: 'States',
    source: shapes('states'),
    ...unemployment('state', 'Median county unemployment'),
  },
  {
    id: 'county',
    title: 'Counties',
    source: shapes('counties'),
    ...unemployment('county', 'Unemployment'),
  },
];

export default levels;
