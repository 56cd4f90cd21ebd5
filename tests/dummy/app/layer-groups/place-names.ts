import { attribution, CREDITS } from 'dummy/atlas/credits';
import { fetchData } from 'dummy/atlas/files';
import { LABEL_PIXEL_RATIO, labelImage } from 'dummy/atlas/label-image';
import {
  defineLayer,
  defineLayerGroup,
  type LayerConfig,
} from 'ember-jane-maps';
import type { FeatureCollection, Point } from 'geojson';

const labels = (kind: string, size: number, minzoom = 0): LayerConfig =>
  defineLayer({
    id: `place-names-${kind}`,
    type: 'symbol',
    source: 'place-names',
    minzoom,
    filter: ['==', ['get', 'kind'], kind],
    layout: {
      'icon-image': ['get', 'name'],
      'icon-size': size,
      'icon-padding': 4,
      'symbol-sort-key': ['-', 0, ['get', 'area']],
    },
  });

export default defineLayerGroup({
  id: 'place-names',
  title: 'Place names',
  legend: {
    tooltip: 'Countries and states.',
    items: [{ label: 'Middle of the area', icon: 'point' }],
  },
  section: 'Reference',
  meta: {
    attribution: [CREDITS.naturalEarth, CREDITS.census]
      .map(attribution)
      .join(', '),
  },
  visible: true,
  async load(signal) {
    const reply = await fetchData('place-names.json', signal);
    const data = (await reply.json()) as FeatureCollection<
      Point,
      { name: string }
    >;
    // A set, as Georgia is both a country and a state.
    const names = new Set(
      data.features.map(({ properties }) => properties.name),
    );
    return {
      sources: [{ id: 'place-names', type: 'geojson', data }],
      icons: [...names].map((id) => ({
        id,
        url: labelImage(id),
        pixelRatio: LABEL_PIXEL_RATIO,
      })),
      layers: [
        { displayName: 'States', layer: labels('state', 1, 3) },
        { displayName: 'Countries', layer: labels('country', 1.2) },
      ],
    };
  },
});
