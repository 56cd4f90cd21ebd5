import type { StyleSpecification } from '@maplibre/maplibre-gl-style-spec';
import type { Basemap } from 'ember-jane-maps';
import { attribution, CREDITS } from './credits';
import { dataUrl } from './files';

type Palette = Record<'water' | 'land' | 'coast' | 'border', string>;

function style({ water, land, coast, border }: Palette): StyleSpecification {
  return {
    version: 8,
    // Paint follows the opacity slider at once.
    transition: { duration: 0 },
    sources: {
      'basemap-land': {
        type: 'geojson',
        data: dataUrl('countries.json'),
        tolerance: 0.8,
        attribution: attribution(CREDITS.naturalEarth),
      },
      'basemap-borders': {
        type: 'geojson',
        data: dataUrl('country-borders.json'),
      },
    },
    layers: [
      {
        id: 'basemap-water',
        type: 'background',
        paint: { 'background-color': water },
      },
      {
        id: 'basemap-coast',
        type: 'line',
        source: 'basemap-land',
        layout: { 'line-join': 'round' },
        paint: { 'line-color': coast, 'line-width': 2 },
      },
      {
        id: 'basemap-land',
        type: 'fill',
        source: 'basemap-land',
        paint: { 'fill-color': land },
      },
      {
        id: 'basemap-borders',
        type: 'line',
        source: 'basemap-borders',
        paint: { 'line-color': border, 'line-width': 0.9 },
      },
    ],
  };
}

const basemaps: Basemap[] = [
  {
    id: 'light',
    title: 'Light',
    style: style({
      water: '#d5e3ec',
      land: '#faf9f5',
      coast: '#b4c9d7',
      border: '#b5b6b8',
    }),
  },
  {
    id: 'dark',
    title: 'Dark',
    style: style({
      water: '#0a111b',
      land: '#19222f',
      coast: '#2b3a4e',
      border: '#46556a',
    }),
  },
];

export default basemaps;
