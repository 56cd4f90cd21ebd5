import { readCsv } from '../lib/read.mjs';
import { areas, readBorders, readShapes } from '../lib/topology.mjs';

const WORLD = 'world-atlas/countries-50m.json';

/** Natural Earth's name, where Gapminder's differs. */
const RENAMED = {
  'Antigua and Barbuda': 'Antigua and Barb.',
  'Bosnia and Herzegovina': 'Bosnia and Herz.',
  'Cape Verde': 'Cabo Verde',
  'Central African Republic': 'Central African Rep.',
  'Congo, Dem. Rep.': 'Dem. Rep. Congo',
  'Congo, Rep.': 'Congo',
  "Cote d'Ivoire": "Côte d'Ivoire",
  'Czech Republic': 'Czechia',
  'Dominican Republic': 'Dominican Rep.',
  'Equatorial Guinea': 'Eq. Guinea',
  'Kyrgyz Republic': 'Kyrgyzstan',
  Lao: 'Laos',
  'Macedonia, FYR': 'Macedonia',
  'Marshall Islands': 'Marshall Is.',
  'Micronesia, Fed. Sts.': 'Micronesia',
  'Sao Tome and Principe': 'São Tomé and Principe',
  'Slovak Republic': 'Slovakia',
  'Solomon Islands': 'Solomon Is.',
  'South Sudan': 'S. Sudan',
  'St. Lucia': 'Saint Lucia',
  'St. Vincent and the Grenadines': 'St. Vin. and Gren.',
  Swaziland: 'eSwatini',
  'United States': 'United States of America',
  'West Bank and Gaza': 'Palestine',
};

export default function countries() {
  const years = new Map(
    readCsv('vega-datasets/data/gapminder-health-income.csv').map(
      ({ country, health }) => [RENAMED[country] ?? country, Number(health)],
    ),
  );
  return {
    'countries.json': areas(
      readShapes(WORLD, 'countries'),
      ({ properties: { name } }) => ({ name, lifeExpectancy: years.get(name) }),
    ),
    'country-borders.json': readBorders(WORLD, 'countries'),
  };
}
