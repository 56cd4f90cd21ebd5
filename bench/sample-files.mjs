// Generated files of a given size. Every row has its own id, and its own place.

import fs from 'node:fs';
import path from 'node:path';

function placeOf(id) {
  const spread = (step, from, size) =>
    +(from + ((id * step) % 1) * size).toFixed(5);
  return {
    id,
    name: `Place ${id}`,
    kind: `kind ${id % 7}`,
    value: (id % 9973) / 4,
    day: `20${10 + (id % 13)}-0${1 + (id % 9)}-15`,
    note: `Surveyed on visit ${id % 311} by the regional field office`,
    lon: spread(0.754877666, -120, 45),
    lat: spread(0.569840291, 28, 20),
  };
}

/** Short cells cost the most memory for their size. */
const countsOf = (id) => ({
  id,
  state: ['NY', 'CA', 'TX', 'WA'][id % 4],
  year: 1990 + (id % 35),
  people: (id * 7919) % 100_003,
  homes: (id * 613) % 9973,
  value: ((id * 37) % 9973) / 100,
  share: ((id * 11) % 997) / 10,
  code: `A${(id * 31) % 99_991}`,
});

const csv = (recordOf) => ({
  head: `${Object.keys(recordOf(0))}\n`,
  row: (id) => Object.values(recordOf(id)).join(),
  between: '\n',
  tail: '',
});

const SAMPLES = {
  'counts.csv': csv(countsOf),
  'places.csv': csv(placeOf),
  'places.geojson': {
    head: '{"type":"FeatureCollection","features":[\n',
    row(id) {
      const { lon, lat, ...properties } = placeOf(id);
      const geometry = { type: 'Point', coordinates: [lon, lat] };
      return JSON.stringify({ type: 'Feature', properties, geometry });
    },
    between: ',\n',
    tail: ']}',
  },
};

/** Writes a sample into a folder. Returns its path, and how many rows or features it has. */
export function writeSample(folder, name, megabytes) {
  const { head, row, between, tail } = SAMPLES[name];
  const rows = [];
  for (let size = 0; size < megabytes * 1e6;) {
    rows.push(row(rows.length));
    size += rows.at(-1).length + between.length;
  }
  const file = path.join(folder, name);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, head + rows.join(between) + tail);
  return { file, count: rows.length };
}
