export { clickAt, hoverAt } from './mouse';
export { drawnFeatures, drawnGroups, drawnLayers, pixelAt } from './drawn';
export { findMap, type MapTarget } from './find-map';
