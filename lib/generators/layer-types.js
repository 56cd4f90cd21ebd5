'use strict';

const { code, noted } = require('./print');
const { COLOR } = require('./samples');

const FEATURES = ['geojson', 'vector', 'cartovector'];
const PICTURES = ['raster', 'image', 'video', 'canvas', 'raster-array'];

const iconOf = (layerId) => `${layerId}-icon`;

/** `sources` are the source types that a layer can draw, the usual one first. */
const LAYER_TYPES = {
  fill: {
    sources: FEATURES,
    spec: () => ({ paint: { 'fill-color': COLOR, 'fill-opacity': 0.8 } }),
  },
  line: {
    sources: FEATURES,
    spec: () => ({ paint: { 'line-color': COLOR, 'line-width': 3 } }),
  },
  circle: {
    sources: FEATURES,
    spec: () => ({ paint: { 'circle-color': COLOR, 'circle-radius': 8 } }),
  },
  symbol: {
    sources: FEATURES,
    spec: (id) => ({
      layout: {
        'icon-image': noted(
          "One of the group's `icons`, or of the basemap's.",
          iconOf(id),
        ),
      },
    }),
  },
  heatmap: {
    sources: FEATURES,
    spec: () => ({ paint: { 'heatmap-radius': 30 } }),
  },
  'fill-extrusion': {
    sources: FEATURES,
    spec: () => ({
      paint: { 'fill-extrusion-color': COLOR, 'fill-extrusion-height': 100 },
    }),
  },
  raster: {
    sources: PICTURES,
    spec: () => ({ paint: { 'raster-opacity': 0.8 } }),
  },
  hillshade: {
    sources: ['raster-dem'],
    spec: () => ({
      paint: { 'hillshade-shadow-color': COLOR, 'hillshade-exaggeration': 1 },
    }),
  },
  'color-relief': {
    sources: ['raster-dem'],
    spec: () => ({
      paint: {
        'color-relief-color': [
          'interpolate',
          ['linear'],
          ['elevation'],
          0,
          '#ffffff',
          8000,
          COLOR,
        ],
      },
    }),
  },
  background: {
    sources: [],
    spec: () => ({
      paint: { 'background-color': COLOR, 'background-opacity': 0.8 },
    }),
  },
  custom: {
    sources: [],
    spec: () => ({
      render: noted(
        'Called on every frame, with the WebGL context.',
        code('() => undefined'),
      ),
    }),
  },
  sky: { sources: [], spec: () => ({ paint: { 'sky-type': 'atmosphere' } }) },
  slot: { sources: [], spec: () => ({}) },
  clip: {
    sources: FEATURES,
    spec: () => ({ layout: { 'clip-layer-types': ['model', 'symbol'] } }),
  },
  building: {
    sources: FEATURES,
    spec: () => ({ layout: { 'building-height': 100 } }),
  },
  model: {
    sources: ['model', 'batched-model', ...FEATURES],
    spec: () => ({ paint: { 'model-opacity': 1 } }),
  },
  'raster-particle': {
    sources: ['raster-array'],
    spec: () => ({ paint: { 'raster-particle-count': 512 } }),
  },
};

function layerOfType(type, { id, source, sourceLayer }) {
  return {
    id,
    type,
    source,
    'source-layer': sourceLayer,
    ...LAYER_TYPES[type].spec(id),
  };
}

module.exports = { LAYER_TYPES, iconOf, layerOfType };
