import { attribution, CREDITS } from 'dummy/atlas/credits';
import atlasAirports from 'dummy/layer-groups/airports';
import atlasEarthquakes from 'dummy/layer-groups/earthquakes';
import { defineLayerGroup } from 'ember-jane-maps';

/** GeoJSON, filtered in the browser. */
export const earthquakes = defineLayerGroup({
  ...atlasEarthquakes,
  filters: [
    { type: 'timeline', column: 'time', title: 'Day', queryParam: 'days' },
    { type: 'range', column: 'mag', title: 'Magnitude', queryParam: 'mag' },
  ],
});

export const airports = defineLayerGroup({
  ...atlasAirports,
  filters: [{ type: 'multi-select', column: 'state', queryParam: 'states' }],
});

/** SQL, filtered by the development server. */
export const birds = defineLayerGroup({
  id: 'birds',
  title: 'Bird migration',
  legend: {
    tooltip: 'Where ten species are on each day of a year. Filtered in SQL.',
  },
  type: 'carto',
  sql: 'SELECT cartodb_id, the_geom_webmercator, species, date FROM bird_migration',
  attribution: attribution(CREDITS.ebird),
  layers: [
    {
      id: 'birds-circle',
      type: 'circle',
      paint: { 'circle-color': '#4b3fa8', 'circle-radius': 2.5 },
    },
  ],
  filters: [
    { type: 'timeline', column: 'date', title: 'Season', queryParam: 'season' },
    {
      type: 'multi-select',
      column: 'species',
      title: 'Species',
      queryParam: 'species',
    },
  ],
});
