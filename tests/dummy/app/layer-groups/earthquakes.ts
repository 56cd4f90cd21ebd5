import { CREDITS } from 'dummy/atlas/credits';
import type { AtlasMeta } from 'dummy/atlas/meta';
import { scale } from 'dummy/atlas/scale';
import earthquakes from 'dummy/sources/earthquakes';
import { defineLayerGroup } from 'ember-jane-maps';

const magnitudes = scale(
  [-Infinity, '#f5b544', '<2'],
  [2, '#f28e3c', '2+'],
  [3, '#e8623d', '3+'],
  [4, '#cf3549', '4+'],
  [5, '#9c1f5c', '5+'],
);

export default defineLayerGroup({
  id: 'earthquakes',
  title: 'Earthquakes',
  legend: { tooltip: 'One week worldwide, to 7 February 2018, by magnitude.' },
  meta: {
    section: 'Nature',
    credits: [CREDITS.usgs],
    key: magnitudes.key,
  } satisfies AtlasMeta,
  visible: true,
  sources: [earthquakes],
  layers: [
    {
      id: 'earthquakes-circle',
      type: 'circle',
      source: earthquakes.id,
      paint: {
        'circle-color': magnitudes.colorOf('mag'),
        'circle-opacity': 0.8,
        'circle-radius': [
          'interpolate',
          ['linear'],
          ['get', 'mag'],
          0,
          2,
          2,
          3.5,
          4,
          7,
          6.5,
          16,
        ],
        'circle-stroke-color': '#ffffff',
        'circle-stroke-opacity': 0.6,
        'circle-stroke-width': 0.6,
      },
    },
  ],
});
