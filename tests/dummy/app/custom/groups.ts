import { dataUrl } from 'dummy/atlas/files';
import { deckLayer, defineLayerGroup } from 'ember-jane-maps';
import type { Feature, FeatureCollection, LineString } from 'geojson';
import vignette from './vignette';

type Route = Feature<LineString, { flights: number }>;

const archive = defineLayerGroup({
  id: 'archive',
  title: 'States, from a PMTiles archive',
  visible: false,
  type: 'vector',
  url: `pmtiles://${dataUrl('states.pmtiles')}`,
  tooltipTemplate: '{{name}}',
  layers: [
    {
      id: 'archive-states',
      type: 'fill',
      'source-layer': 'states',
      paint: { 'fill-color': '#ffe8a3', 'fill-outline-color': '#a67c00' },
    },
  ],
});

const arcs = defineLayerGroup({
  id: 'arcs',
  title: 'Busy flight routes, by deck.gl',
  layers: [
    deckLayer({
      id: 'arcs',
      maxzoom: 8,
      highlightable: true,
      tooltipTemplate: '{{route}}: {{flights}} flights in 2008',
      async layers() {
        const { ArcLayer } = await import('@deck.gl/layers');
        const response = await fetch(dataUrl('flight-routes.json'));
        const { features } = (await response.json()) as FeatureCollection;
        const end = ({ geometry }: Route, index: number): [number, number] =>
          geometry.coordinates.at(index) as [number, number];
        return new ArcLayer<Route>({
          data: (features as Route[]).filter(
            ({ properties }) => properties.flights > 10_000,
          ),
          getSourcePosition: (route) => end(route, 0),
          getTargetPosition: (route) => end(route, -1),
          getSourceColor: [22, 96, 196],
          getTargetColor: [214, 51, 108],
          getWidth: 3,
          pickable: true,
        });
      },
    }),
  ],
});

const shade = defineLayerGroup({
  id: 'vignette',
  title: 'A vignette, in plain WebGL',
  opacity: 0.5,
  layers: [vignette],
});

export default [archive, arcs, shade];
