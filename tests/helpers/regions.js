import { collection } from './fixtures';

export function box(id, name, parent, [west, south, east, north]) {
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  const geometry = { type: 'Polygon', coordinates: [ring] };
  return { type: 'Feature', properties: { id, name, parent }, geometry };
}

export const level = (id, features, rest) => ({
  id,
  source: { type: 'geojson', data: collection(features) },
  ...rest,
});

/** The id `01` is in every level, and the wards spell their parents as numbers. */
export const LEVELS = [
  level('country', [box('01', 'Land', null, [-20, -10, 20, 10])]),
  level('province', [
    box('01', 'West', '01', [-20, -10, 0, 10]),
    box('02', 'East', '01', [0, -10, 20, 10]),
  ]),
  level('ward', [
    box('01', 'Alder', 1, [-20, 0, 0, 10]),
    box('002', 'Birch', 1, [-20, -10, 0, 0]),
    box('c,1', 'Cedar', 2, [0, -10, 20, 10]),
  ]),
];
