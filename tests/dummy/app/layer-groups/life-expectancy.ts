import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import type { AtlasMeta } from 'dummy/atlas/meta';
import { scale } from 'dummy/atlas/scale';
import { defineLayerGroup } from 'ember-jane-maps';

const years = scale(
  [0, '#f6e8b1', '<60'],
  [60, '#c5e0a5', '60+'],
  [70, '#7cc5ab', '70+'],
  [75, '#419fb3', '75+'],
  [80, '#2f6cab', '80+'],
);

export default defineLayerGroup({
  id: 'life-expectancy',
  title: 'Life expectancy',
  legend: { tooltip: 'Years of life expected at birth, by country.' },
  meta: {
    section: 'People',
    credits: [CREDITS.gapminder, CREDITS.naturalEarth],
    key: years.key,
  } satisfies AtlasMeta,

  type: 'geojson',
  data: dataUrl('countries.json'),
  attribution: attribution(CREDITS.gapminder),
  layers: [
    {
      id: 'life-expectancy-fill',
      type: 'fill',
      filter: ['has', 'lifeExpectancy'],
      paint: {
        'fill-color': years.colorOf('lifeExpectancy'),
        'fill-opacity': 0.85,
      },
    },
  ],
});
