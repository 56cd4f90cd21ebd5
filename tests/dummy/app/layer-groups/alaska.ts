import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import { defineLayerGroup } from 'ember-jane-maps';

export default defineLayerGroup({
  id: 'alaska',
  title: 'Alaskan airfields (CSV)',
  legend: {
    tooltip:
      'Read straight from a CSV file; seaplane bases are told by their names. Export it and drop it back on the map, or drop a file of your own.',
  },
  section: 'Travel',
  viewport: { bounds: [-170, 52, -130, 71] },

  type: 'csv',
  data: dataUrl('alaska-airfields.csv'),
  attribution: attribution(CREDITS.faa),
  highlightable: true,
  tooltipTemplate: '{{name}}\n{{city}}',
  colorBy: { column: 'kind', title: 'Kind', method: 'categories' },
  layers: [
    { id: 'alaska-circle', type: 'circle', paint: { 'circle-radius': 4 } },
  ],
});
