// A page shows more of the world than the screen, so some components render once more for a print.
import type { GLMap } from '../../core/engine/types';
import type { MapSession } from '../../core/session/map-session';
import type { FoundCluster } from './find-clusters';

/** A `<Clusters>`. */
export interface ClusterLender {
  /** The engine's id for the layer that has the clusters, while it is drawn. */
  layerId(): string | undefined;
  /** Gives `use` an element for each cluster, which lasts until `use` is done. */
  lend<Result>(
    clusters: readonly FoundCluster[],
    use: (elements: HTMLElement[]) => Promise<Result>,
  ): Promise<Result>;
}

/** An `<Overlay>`. */
export interface OverlayLender {
  /** Projects through another map, or else the live one. It has rendered by the next paint. */
  projectThrough(gl: GLMap | undefined): Promise<void>;
}

class Lenders {
  readonly clusters = new Set<ClusterLender>();
  readonly overlays = new Set<OverlayLender>();
}

export function lendersOf(session: MapSession): Lenders {
  return session.shared(Lenders, () => new Lenders());
}
