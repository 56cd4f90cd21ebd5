import { CREDITS } from 'dummy/atlas/credits';
import type { AtlasMeta } from 'dummy/atlas/meta';
import { scale } from 'dummy/atlas/scale';
import stateOutline from 'dummy/layers/state-outline';
import states from 'dummy/sources/states';
import { defineLayerGroup } from 'ember-jane-maps';

const landfalls = scale(
  [1, '#cfe8ef', '1+'],
  [10, '#97cce0', '10+'],
  [25, '#5ea8d0', '25+'],
  [50, '#357bb5', '50+'],
  [100, '#224f8f', '100+'],
);

export default defineLayerGroup({
  id: 'hurricanes',
  title: 'Hurricane landfalls',
  legend: {
    tooltip: 'Hurricanes on record as having struck each state, since 1851.',
  },
  meta: {
    section: 'Nature',
    credits: [CREDITS.noaa, CREDITS.census],
    key: landfalls.key,
  } satisfies AtlasMeta,

  sources: [states],
  layers: [
    {
      id: 'hurricanes-fill',
      type: 'fill',
      source: states.id,
      filter: ['>', ['coalesce', ['get', 'hurricanes'], 0], 0],
      paint: {
        'fill-color': landfalls.colorOf('hurricanes'),
        'fill-opacity': 0.85,
      },
    },
    stateOutline,
  ],
});
