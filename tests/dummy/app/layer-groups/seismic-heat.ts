import earthquakes from 'dummy/sources/earthquakes';
import { defineLayerGroup } from 'ember-jane-maps';

export default defineLayerGroup({
  id: 'seismic-heat',
  title: 'Seismic hot spots',
  legend: {
    tooltip: 'Where a week of earthquakes clustered, weighted by magnitude.',
  },
  section: ['Nature', 'Hazards'],

  sources: [earthquakes],
  layers: [
    {
      id: 'seismic-heat',
      type: 'heatmap',
      source: earthquakes.id,
      paint: {
        'heatmap-weight': [
          'interpolate',
          ['linear'],
          ['get', 'mag'],
          0,
          0.1,
          6,
          1,
        ],
        'heatmap-radius': ['interpolate', ['linear'], ['zoom'], 1, 14, 7, 44],
        'heatmap-color': [
          'interpolate',
          ['linear'],
          ['heatmap-density'],
          0,
          'rgba(247, 190, 80, 0)',
          0.2,
          'rgba(247, 190, 80, 0.6)',
          0.6,
          '#ee7a3b',
          1,
          '#c22f3e',
        ],
        'heatmap-opacity': 0.85,
      },
    },
  ],
});
