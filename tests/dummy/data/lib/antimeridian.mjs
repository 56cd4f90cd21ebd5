// The atlases are spherical: an edge may step from 179° to -179°. A GL engine
// would draw that across the whole map, but it does wrap longitudes past 180°.
import { polygonsOf } from './geojson.mjs';

/** Shifts longitudes by whole turns, so that each is nearest to the one before. */
export function unwrapLine(line, near = line[0][0]) {
  let previous = near;
  return line.map(([lng, lat]) => {
    previous = lng + 360 * Math.round((previous - lng) / 360);
    return [previous, lat];
  });
}

export function unwrapLines({ type, coordinates }) {
  return { type, coordinates: coordinates.map((line) => unwrapLine(line)) };
}

export function unwrapArea(geometry) {
  return {
    type: 'MultiPolygon',
    coordinates: polygonsOf(geometry).map(unwrapPolygon),
  };
}

function unwrapPolygon(polygon) {
  const rings = polygon.map((ring) => unwrapLine(ring, polygon[0][0][0]));
  if (!rings.some(circlesPole)) return rings;

  // Antarctica: only its coast is of use, closed along the bottom of the map.
  const coast = rings.reduce((a, b) => (b.length > a.length ? b : a));
  const [first, last] = [coast[0], coast.at(-1)];
  return [[...coast, [last[0], -90], [first[0], -90], first]];
}

function circlesPole(ring) {
  return Math.abs(ring[0][0] - ring.at(-1)[0]) > 180;
}
