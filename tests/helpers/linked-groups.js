import {
  basemap,
  BLUE,
  collection,
  fill,
  GREEN,
  RED,
  square,
} from './fixtures';

const lots = collection(
  [
    { n: 'a', zone: 'C1', effective: '2009-12-31', floors: 1 },
    { n: 'b', zone: 'C2', effective: '2012-06-15', floors: 2 },
    { n: 'c', zone: 'a,b', effective: '2016-01-01', floors: 3 },
  ].map((row, at) => ({ ...square([at * 11 - 11, 0], row), id: at + 1 })),
);
const group = (id, rest) => ({ id, type: 'geojson', data: lots, ...rest });

/** A map with every kind of state that a link can hold. The kept links name its parts. */
export const LINKED_MAP = {
  basemaps: ['light', 'dark'].map((id) => ({ id, style: basemap() })),
  groups: [
    group('zoning', {
      layers: [
        { layer: fill('zoning-fill', RED), clickable: true },
        { layer: { id: 'labels-line', type: 'line' }, displayName: 'Labels' },
        {
          layer: fill('overlays', BLUE, { layout: { visibility: 'none' } }),
          displayName: 'Overlays',
        },
      ],
      filters: [
        { type: 'multi-select', column: 'zone', queryParam: 'zones' },
        { type: 'timeline', column: 'effective', queryParam: 'effective' },
        { type: 'range', column: 'floors', queryParam: 'floors' },
      ],
    }),
    group('counties', {
      layers: [{ id: 'counties', type: 'fill' }],
      colorBy: ['people', 'income'].map((id) => ({
        id,
        column: 'floors',
        thresholds: [2],
      })),
      filters: [
        { type: 'multi-select', column: 'n', default: ['a'] },
        { type: 'range', column: 'floors', default: { to: 2 } },
      ],
    }),
    group('parks', { visible: false, layers: [fill('parks', GREEN)] }),
    group('aerials', {
      visible: false,
      layerVisibilityType: 'singleton',
      layers: [fill('aerials-2024', RED), fill('aerials-2016', BLUE)],
    }),
  ],
};
