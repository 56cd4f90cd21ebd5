import { areas, readShapes } from '../lib/topology.mjs';

export default function counties() {
  const shapes = readShapes('us-atlas/counties-10m.json', 'counties');
  return {
    'counties.json': areas(shapes, ({ id, properties }) => ({
      fips: id,
      name: properties.name,
    })),
  };
}
