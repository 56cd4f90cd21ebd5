import { geoArea, geoCentroid } from 'd3-geo';
import { collection, point, polygonsOf } from '../lib/geojson.mjs';
import { readShapes } from '../lib/topology.mjs';

/** In steradians; about 20,000 km². */
const SMALLEST_AREA = 0.0005;

export default function placeNames() {
  const countries = readShapes('world-atlas/countries-110m.json', 'countries')
    // Its states are named instead.
    .filter(({ properties }) => properties.name !== 'United States of America');
  const states = readShapes('us-atlas/states-10m.json', 'states');
  return {
    'place-names.json': collection([
      ...labels(countries, 'country'),
      ...labels(states, 'state'),
    ]),
  };
}

/** One point in the middle of each shape's largest part. */
function labels(shapes, kind) {
  return shapes
    .filter((shape) => geoArea(shape) >= SMALLEST_AREA)
    .map((shape) => {
      const [mainland] = polygonsOf(shape.geometry)
        .map((coordinates) => ({ type: 'Polygon', coordinates }))
        .sort((a, b) => geoArea(b) - geoArea(a));
      return point(geoCentroid(mainland), {
        name: shape.properties.name,
        kind,
        area: geoArea(shape),
      });
    });
}
