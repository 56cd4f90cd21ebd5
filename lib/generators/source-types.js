'use strict';

const { noted } = require('./print');
const samples = require('./samples');

const tiles = (sample, extension) => ({
  tiles: noted(`A sample. Yours look like '/tiles/{z}/{x}/{y}.${extension}'.`, [
    sample,
  ]),
  maxzoom: noted('The deepest zoom that your tiles have.', 0),
});

/**
 * `layerType` is the layer that suits the source. A source that `needsData`
 * cannot carry a sample, so it points at something the app must supply.
 */
const SOURCE_TYPES = {
  geojson: {
    layerType: 'fill',
    spec: {
      data: noted(
        'A sample. Use your own GeoJSON, or its URL.',
        samples.TRIANGLE,
      ),
    },
  },
  vector: {
    layerType: 'fill',
    sourceLayer: samples.SOURCE_LAYER,
    spec: tiles(samples.TRIANGLE_TILE, 'pbf'),
  },
  raster: {
    layerType: 'raster',
    spec: { ...tiles(samples.SQUARE_PNG, 'png'), tileSize: 256 },
  },
  'raster-dem': {
    layerType: 'hillshade',
    spec: { ...tiles(samples.RIDGES_PNG, 'png'), encoding: 'terrarium' },
  },
  image: {
    layerType: 'raster',
    spec: {
      url: noted('A sample. Use the URL of your image.', samples.SQUARE_PNG),
      coordinates: samples.CORNERS,
    },
  },
  video: {
    layerType: 'raster',
    needsData: true,
    spec: { urls: ['/data/your-video.mp4'], coordinates: samples.CORNERS },
  },
  canvas: {
    layerType: 'raster',
    needsData: true,
    spec: { canvas: 'your-canvas-id', coordinates: samples.CORNERS },
  },
  cartovector: {
    layerType: 'fill',
    needsData: true,
    sourceLayer: samples.SOURCE_LAYER,
    spec: {
      'source-layers': noted(
        "Queries run on the account in the map's @carto.",
        [{ id: samples.SOURCE_LAYER, sql: 'SELECT * FROM your_table' }],
      ),
    },
  },
  'raster-array': {
    layerType: 'raster',
    needsData: true,
    spec: { url: 'mapbox://your-account.your-tileset' },
  },
  model: {
    layerType: 'model',
    needsData: true,
    spec: {
      models: { sample: { uri: '/data/your-model.glb', position: [0, 0] } },
    },
  },
  'batched-model': {
    layerType: 'model',
    needsData: true,
    spec: { tiles: ['/tiles/{z}/{x}/{y}.glb'] },
  },
};

const sourceOfType = (type) => ({ type, ...SOURCE_TYPES[type].spec });

module.exports = { SOURCE_TYPES, sourceOfType };
