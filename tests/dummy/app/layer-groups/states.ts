import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import { defineLayerGroup } from 'ember-jane-maps';

export default defineLayerGroup({
  id: 'states',
  title: 'State borders',
  legend: { tooltip: 'Borders between the states.' },
  section: 'Reference',
  visible: true,
  type: 'geojson',
  data: dataUrl('state-borders.json'),
  attribution: attribution(CREDITS.census),
  layers: [
    {
      id: 'states-line',
      type: 'line',
      layout: { 'line-join': 'round' },
      paint: {
        'line-color': '#8793a1',
        'line-opacity': 0.5,
        'line-width': ['interpolate', ['linear'], ['zoom'], 2, 0.5, 8, 1.8],
      },
    },
  ],
});
