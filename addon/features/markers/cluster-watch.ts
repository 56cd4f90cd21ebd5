import type { Feature } from 'geojson';
import { withMotionPreference } from '../../core/engine/motion';
import type { MountedLayer } from '../../core/engine/mounted-layer';
import { listen } from '../../core/engine/listen';
import type { GLMap } from '../../core/engine/types';
import type { MapSession } from '../../core/session/map-session';
import type { GroupModel } from '../../core/state/group-model';
import type { Unsubscribe } from '../../lib/support/emitter';
import { isEqual } from '../../lib/support/objects';
import { Cell } from '../../lib/support/runtime';
import { clusterLayerKey } from './clustered';
import { findClusters, type FoundCluster } from './find-clusters';

type Callback = (error: Error | null | undefined, value: unknown) => void;
type ClusterSource = Record<
  'getClusterLeaves' | 'getClusterExpansionZoom',
  (...args: (number | Callback)[]) => unknown
>;

/** The clusters in view, read again whenever the map comes to rest or gets new data. */
export class ClusterWatch {
  readonly found: Cell<FoundCluster[]>;
  readonly destroy: Unsubscribe;

  readonly #session: MapSession;
  readonly #group: () => GroupModel | undefined;
  #isStale = true;

  constructor(session: MapSession, group: () => GroupModel | undefined) {
    const markStale = (): void => void (this.#isStale = true);
    this.#session = session;
    this.#group = group;
    this.found = new Cell<FoundCluster[]>(session.state.runtime, []);
    this.destroy = session.whileAttached((gl) =>
      listen(gl, {
        data: markStale,
        moveend: () => {
          markStale();
          gl.triggerRepaint();
        },
        render: () => this.#isStale && !gl.isMoving() && this.#read(gl),
        idle: () => this.#read(gl),
      }),
    );
  }

  /** The engine's id for the layer that has the clusters, while it is drawn. */
  get layerId(): string | undefined {
    return this.#layer?.id;
  }

  members(
    { id, properties }: FoundCluster,
    limit = Number(properties['point_count']),
  ): Promise<Feature[]> {
    return this.#ask('getClusterLeaves', id, limit, 0);
  }

  async zoomIn({ id, lngLat }: FoundCluster): Promise<void> {
    const release = this.#session.state.runtime.hold('cluster');
    try {
      const zoom = await this.#ask<number>('getClusterExpansionZoom', id);
      this.#session.instance?.easeTo(
        withMotionPreference({ center: lngLat, zoom }),
      );
    } finally {
      release();
    }
  }

  get #layer(): MountedLayer<GroupModel> | undefined {
    const group = this.#group();
    const layers = group
      ? this.#session.attachment?.reconciler.layersOf(group)
      : [];
    return layers?.find(
      ({ planned }) => planned.key === clusterLayerKey(group!.id),
    );
  }

  #read(gl: GLMap): void {
    const found = findClusters(gl, this.layerId);
    this.#isStale = false;
    if (!isEqual(found, this.found.peek())) this.found.value = found;
  }

  /** Mapbox GL answers by callback, MapLibre by promise. */
  #ask<Value>(method: keyof ClusterSource, ...args: number[]): Promise<Value> {
    const layer = this.#layer;
    const source =
      layer &&
      (this.#session.instance?.getSource(layer.place.source) as
        ClusterSource | undefined);
    return new Promise((resolve, reject) => {
      if (!source) throw new Error('the cluster is no longer on the map');
      const answer = source[method](...args, (error, value) =>
        error ? reject(error) : resolve(value as Value),
      );
      if (typeof (answer as Promise<Value> | undefined)?.then === 'function')
        resolve(answer as Promise<Value>);
    });
  }
}
