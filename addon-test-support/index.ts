export { clickAt } from './click-at';
export { drawnFeatures, drawnGroups, drawnLayers, pixelAt } from './drawn';
export { findMap, type MapTarget } from './find-map';
