import { attribution, CREDITS } from 'dummy/atlas/credits';
import { dataUrl } from 'dummy/atlas/files';
import type { AtlasMeta } from 'dummy/atlas/meta';
import { scale } from 'dummy/atlas/scale';
import { defineLayer, defineLayerGroup } from 'ember-jane-maps';

const SPECIES = {
  deer: 'White-tailed deer',
  robin: 'American robin',
  bullfrog: 'American bullfrog',
  gartersnake: 'Common gartersnake',
};

const shares = scale(
  [0, '#eef4d2', '<20%'],
  [0.2, '#c9e4a5', '20%+'],
  [0.4, '#93c982', '40%+'],
  [0.6, '#57a567', '60%+'],
  [0.8, '#277a4c', '80%+'],
);

export default defineLayerGroup({
  id: 'habitat',
  title: 'Wildlife habitat',
  legend: {
    tooltip: 'Share of each county that is year-round habitat for one species.',
  },
  meta: {
    section: 'Nature',
    credits: [CREDITS.usgsGap, CREDITS.census],
    key: shares.key,
  } satisfies AtlasMeta,

  type: 'geojson',
  data: dataUrl('habitat.json'),
  attribution: attribution(CREDITS.usgsGap),
  layerVisibilityType: 'singleton',
  layers: Object.entries(SPECIES).map(([column, displayName]) => ({
    displayName,
    layer: defineLayer({
      id: column,
      type: 'fill',
      filter: ['>', ['coalesce', ['get', column], 0], 0],
      paint: { 'fill-color': shares.colorOf(column), 'fill-opacity': 0.85 },
    }),
  })),
});
