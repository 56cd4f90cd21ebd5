import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import type { AtlasMeta } from 'dummy/atlas/meta';
import { defineLayerGroup } from 'ember-jane-maps';

const SHOREBIRD = '#12a08c';
const SONGBIRD = '#d6569b';

export default defineLayerGroup({
  id: 'birds',
  title: 'Bird migration',
  legend: {
    tooltip:
      'A year in the life of ten species, from the Arctic to South America. Zoom out to follow them.',
  },
  meta: {
    section: 'Nature',
    credits: [CREDITS.ebird],
    key: [
      { color: SHOREBIRD, label: 'Shorebirds' },
      { color: SONGBIRD, label: 'Songbirds' },
    ],
  } satisfies AtlasMeta,

  type: 'geojson',
  data: dataUrl('bird-migration.json'),
  attribution: attribution(CREDITS.ebird),
  layers: [
    {
      id: 'birds-line',
      type: 'line',
      layout: { 'line-cap': 'round', 'line-join': 'round' },
      paint: {
        'line-color': [
          'match',
          ['get', 'kind'],
          'Shorebird',
          SHOREBIRD,
          SONGBIRD,
        ],
        'line-opacity': 0.85,
        'line-width': 1.8,
      },
    },
  ],
});
