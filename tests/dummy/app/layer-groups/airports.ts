import { CREDITS } from 'dummy/atlas/credits';
import type { AtlasMeta } from 'dummy/atlas/meta';
import airports from 'dummy/sources/airports';
import { defineLayerGroup } from 'ember-jane-maps';

const COLORS = {
  West: '#dd9a12',
  Midwest: '#12a07c',
  South: '#cc6aa5',
  Northeast: '#3b8ee6',
  Territories: '#8793a1',
};

export default defineLayerGroup({
  id: 'airports',
  title: 'Airports',
  legend: {
    tooltip: 'More than 3,300 airports and airfields, by census region.',
  },
  meta: {
    section: 'Travel',
    credits: [CREDITS.faa],
    key: Object.entries(COLORS).map(([label, color]) => ({ label, color })),
  } satisfies AtlasMeta,

  sources: [airports],
  layers: [
    {
      id: 'airports-circle',
      type: 'circle',
      source: airports.id,
      paint: {
        'circle-color': [
          'match',
          ['get', 'region'],
          'West',
          COLORS.West,
          'Midwest',
          COLORS.Midwest,
          'South',
          COLORS.South,
          'Northeast',
          COLORS.Northeast,
          COLORS.Territories,
        ],
        'circle-radius': ['interpolate', ['linear'], ['zoom'], 2, 1.3, 8, 5],
      },
    },
  ],
});
