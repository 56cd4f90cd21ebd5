import type { GLMap, LngLat } from '../../../core/engine/types';
import {
  findClusters,
  type ClusterLender,
  type FoundCluster,
} from '../../markers/index';
import { whenLaidOut, type PictureOptions } from '../dom-picture';
import { stickerOf, type Sticker } from './sticker';

/** The clusters that `page` draws in a layer, as their component renders them. */
export function clustersOf(
  lender: ClusterLender,
  layerId: string | undefined,
  page: GLMap,
  options: PictureOptions,
): Promise<Sticker[]> {
  const clusters = findClusters(page, layerId);
  const stick = (element: HTMLElement, index: number): Promise<Sticker> => {
    const places = placesOf(clusters[index]!, layerId!, page);
    const { offsetWidth: width, offsetHeight: height } = element;
    const centred = new DOMMatrix().translate(-width / 2, -height / 2);
    return stickerOf(element, places, centred, options);
  };
  return lender.lend(clusters, async (elements) => {
    await Promise.all(elements.map(whenLaidOut));
    return Promise.all(elements.map(stick));
  });
}

/** A wide page shows a cluster on each copy of the world. */
function placesOf(
  { id, lngLat: [lng, lat] }: FoundCluster,
  layerId: string,
  page: GLMap,
): LngLat[] {
  const copy = (turn: number): LngLat => ({ lng: lng + 360 * turn, lat });
  const nearest = Math.round((page.getCenter().lng - lng) / 360);
  const first = page.project(copy(nearest));
  const isAnotherCopy = (place: LngLat): boolean => {
    const { x, y } = page.project(place);
    // On a globe, every copy of the world projects to the same point.
    if (Math.hypot(x - first.x, y - first.y) < 1) return false;
    const { clientWidth, clientHeight } = page.getContainer();
    if (!(x >= 0 && x <= clientWidth && y >= 0 && y <= clientHeight))
      return false;
    return page
      .queryRenderedFeatures([x, y], { layers: [layerId] })
      .some(({ properties }) => properties?.['cluster_id'] === id);
  };
  // The engines draw at most three copies on each side.
  const others = [-3, -2, -1, 1, 2, 3].map((turn) => copy(nearest + turn));
  return [copy(nearest), ...others.filter(isAnotherCopy)];
}
