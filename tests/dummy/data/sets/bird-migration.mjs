import { collection, feature } from '../lib/geojson.mjs';
import { readCsv } from '../lib/read.mjs';

export default function birdMigration() {
  const days = readCsv('vega-datasets/data/bird-migration.csv');
  const lines = [...new Set(days.map((day) => day.species))].map((species) => {
    const coordinates = days
      .filter((day) => day.species === species)
      .map(({ lon, lat }) => [Number(lon), Number(lat)]);
    const kind = /Sandpiper|Plover/.test(species) ? 'Shorebird' : 'Songbird';
    return feature({ type: 'LineString', coordinates }, { species, kind });
  });
  return { 'bird-migration.json': collection(lines) };
}
