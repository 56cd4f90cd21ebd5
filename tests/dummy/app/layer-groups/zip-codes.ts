import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import { defineLayerGroup } from 'ember-jane-maps';

export default defineLayerGroup({
  id: 'zip-codes',
  title: 'ZIP code density',
  legend: {
    tooltip: 'About 42,000 postal codes, which crowd where people do.',
  },
  section: 'People',

  type: 'geojson',
  data: dataUrl('zip-codes.json'),
  attribution: attribution(CREDITS.geonames),
  // Its brightest colour is lost on the light basemap.
  basemap: 'dark',
  layers: [
    {
      id: 'zip-codes-heat',
      type: 'heatmap',
      paint: {
        'heatmap-radius': [
          'interpolate',
          ['linear'],
          ['zoom'],
          2,
          3,
          5,
          9,
          9,
          24,
        ],
        'heatmap-intensity': [
          'interpolate',
          ['linear'],
          ['zoom'],
          2,
          0.06,
          5,
          0.16,
          9,
          0.8,
        ],
        'heatmap-color': [
          'interpolate',
          ['linear'],
          ['heatmap-density'],
          0,
          'rgba(106, 76, 176, 0)',
          0.2,
          'rgba(106, 76, 176, 0.55)',
          0.6,
          '#dd5182',
          1,
          '#ffc85c',
        ],
        'heatmap-opacity': 0.9,
      },
    },
  ],
});
