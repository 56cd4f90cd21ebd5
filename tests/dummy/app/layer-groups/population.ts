import { CREDITS } from 'dummy/atlas/credits';
import type { AtlasMeta } from 'dummy/atlas/meta';
import { scale } from 'dummy/atlas/scale';
import stateOutline from 'dummy/layers/state-outline';
import states from 'dummy/sources/states';
import { defineLayerGroup } from 'ember-jane-maps';

const people = scale(
  [0, '#fdeccb', '<2M'],
  [2e6, '#f9cd94', '2M+'],
  [5e6, '#f2a265', '5M+'],
  [10e6, '#dd7043', '10M+'],
  [20e6, '#b04430', '20M+'],
);

export default defineLayerGroup({
  id: 'population',
  title: 'State population',
  legend: { tooltip: 'Residents of each state in 2016.' },
  meta: {
    section: 'People',
    credits: [CREDITS.census],
    key: people.key,
  } satisfies AtlasMeta,

  sources: [states],
  layers: [
    {
      id: 'population-fill',
      type: 'fill',
      source: states.id,
      filter: ['has', 'population'],
      paint: {
        'fill-color': people.colorOf('population'),
        'fill-opacity': 0.85,
      },
    },
    stateOutline,
  ],
});
