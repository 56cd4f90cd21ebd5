import { collection, point } from '../lib/geojson.mjs';
import { readJson } from '../lib/read.mjs';

export default function earthquakes() {
  const points = readJson('vega-datasets/data/earthquakes.json')
    // The feed also lists quarry blasts and explosions.
    .features.filter(({ properties }) => properties.type === 'earthquake')
    .map(({ geometry, properties: { time, mag, place } }) =>
      point(geometry.coordinates, { time, mag, place }),
    )
    .sort((a, b) => a.properties.mag - b.properties.mag);
  return { 'earthquakes.json': collection(points) };
}
