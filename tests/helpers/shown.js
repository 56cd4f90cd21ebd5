import { drawnFeatures } from 'ember-jane-maps/test-support';
import { collection, point } from './fixtures';

/** A GeoJSON group of dots, one for each row, named `a`, `b`, `c`… in their `n`. */
export function dotGroup(id, rows, rest = {}) {
  const dots = rows.map((row, index) =>
    point([(index % 10) * 4 - 18, Math.floor(index / 10) + 1], {
      n: String.fromCharCode(97 + index),
      ...row,
    }),
  );
  const layers = [{ id: `${id}-dots`, type: 'circle' }];
  return { id, type: 'geojson', data: collection(dots), layers, ...rest };
}

/** The names of the dots on the map, run together. */
export function shown({ layer, ...scope } = {}) {
  const names = drawnFeatures(scope)
    .filter((feature) => !layer || feature.layer.id === layer)
    .map(({ properties }) => properties.n);
  return [...new Set(names)].sort().join('');
}
