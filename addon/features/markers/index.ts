export { default as Marker } from './components/marker';
export { findClusters, type FoundCluster } from './find-clusters';
export { lendersOf, type ClusterLender, type OverlayLender } from './lenders';
