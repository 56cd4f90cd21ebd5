// A printed page shows more of the world than the screen, so these components
// lend a print an extra rendering.
import type { GLMap } from '../../core/engine/types';
import type { MapSession } from '../../core/session/map-session';
import type { FoundCluster } from './find-clusters';

/** What a `<Clusters>` offers to a print. */
export interface ClusterLender {
  /** The engine's id for the layer that has the clusters, while it is drawn. */
  layerId(): string | undefined;
  /** Gives `use` an element for each cluster, which lasts until `use` is done. */
  lend<Result>(
    clusters: readonly FoundCluster[],
    use: (elements: HTMLElement[]) => Promise<Result>,
  ): Promise<Result>;
}

/** What an `<Overlay>` offers to a print. */
export interface OverlayLender {
  /**
   * Makes the overlay project through `gl`, or through the live map again if
   * that is undefined. Resolves once it has rendered, before the next paint.
   */
  projectThrough(gl: GLMap | undefined): Promise<void>;
}

class Lenders {
  readonly clusters = new Set<ClusterLender>();
  readonly overlays = new Set<OverlayLender>();
}

export function lendersOf(session: MapSession): Lenders {
  return session.shared(Lenders, () => new Lenders());
}
