import { areas, readShapes } from '../lib/topology.mjs';

export default function counties() {
  const shapes = readShapes('us-atlas/counties-10m.json', 'counties');
  const states = new Map(
    readShapes('us-atlas/states-10m.json', 'states').map(
      ({ id, properties }) => [id, properties.name],
    ),
  );
  return {
    'counties.json': areas(shapes, ({ id, properties }) => ({
      fips: id,
      name: properties.name,
      state: states.get(id.slice(0, 2)),
    })),
  };
}
