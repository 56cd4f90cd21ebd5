import { CREDITS } from 'dummy/atlas/credits';
import { fetchData } from 'dummy/atlas/files';
import { LABEL_PIXEL_RATIO, labelImage } from 'dummy/atlas/label-image';
import type { AtlasMeta } from 'dummy/atlas/meta';
import { defineLayerGroup } from 'ember-jane-maps';
import type { FeatureCollection, Point } from 'geojson';

export default defineLayerGroup({
  id: 'place-names',
  title: 'Place names',
  legend: { tooltip: 'Countries and states.' },
  meta: {
    section: 'Reference',
    credits: [CREDITS.naturalEarth, CREDITS.census],
  } satisfies AtlasMeta,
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
        {
          id: 'place-names-symbol',
          type: 'symbol',
          source: 'place-names',
          filter: [
            'any',
            ['==', ['get', 'kind'], 'country'],
            ['>=', ['zoom'], 3],
          ],
          layout: {
            'icon-image': ['get', 'name'],
            'icon-size': ['match', ['get', 'kind'], 'country', 1.2, 1],
            'icon-padding': 4,
            'symbol-sort-key': ['-', 0, ['get', 'area']],
          },
        },
      ],
    };
  },
});
