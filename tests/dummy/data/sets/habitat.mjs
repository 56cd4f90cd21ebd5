import { readCsv } from '../lib/read.mjs';
import { areas, readShapes } from '../lib/topology.mjs';

const COLUMNS = {
  'American Bullfrog': 'bullfrog',
  'American Robin': 'robin',
  'Common Gartersnake': 'gartersnake',
  'White-tailed Deer': 'deer',
};

export default function habitat() {
  const shares = new Map();
  for (const row of readCsv('vega-datasets/data/species.csv')) {
    const fips = row.county_id.padStart(5, '0');
    shares.set(fips, {
      ...shares.get(fips),
      [COLUMNS[row.common_name]]: Number(row.habitat_yearround_pct),
    });
  }
  const shapes = readShapes('us-atlas/counties-10m.json', 'counties').filter(
    ({ id }) => shares.has(id),
  );
  return {
    'habitat.json': areas(shapes, ({ id, properties }) => ({
      name: properties.name,
      ...shares.get(id),
    })),
  };
}
