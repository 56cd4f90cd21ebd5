import Component from '@glimmer/component';
import type { Opening } from '../ember/engine-starter';
import follow from '../ember/follow';
import { MapHost, type MapArgs } from '../ember/map-host';
import type { GLMap } from '../engine/types';
import { configError } from '../../lib/support/errors';
import type { BuiltIns } from '../feature';
import MapScope, { type YieldedMap } from './map-scope';

export interface JaneLayersSignature {
  Args: MapArgs & {
    /** A Mapbox GL or MapLibre map. It may arrive later, or be replaced. */
    instance: object | null | undefined;
  };
  Blocks: { default: [map: YieldedMap] };
}

/** Layer groups on a GL map that something else made. Leaves that map as it found it. */
export default abstract class CoreLayers extends Component<JaneLayersSignature> {
  protected abstract get builtIns(): BuiltIns;

  private readonly host: MapHost = new MapHost(this, {
    prepare: () => this.prepare(),
    builtIns: () => this.builtIns,
    makesMap: false,
  });
  /** `null` until first rendered, so that it starts even with no map yet. */
  private instance: Partial<GLMap> | undefined | null = null;

  private readonly followInstance = (): void => {
    const instance = this.args.instance ?? undefined;
    if (instance === this.instance) return;
    this.instance = instance;
    this.host.start();
  };

  private async prepare(): Promise<Opening | undefined> {
    const { instance } = this;
    if (instance && !instance.addLayer) {
      throw configError('@instance', 'expected a Mapbox GL or MapLibre map');
    }
    if (!instance) return undefined;
    // The installed engine need not be the one that made this map.
    const engine = this.args.engine
      ? await this.host.session.host.loadEngine()
      : undefined;
    return { open: () => instance as GLMap, engine };
  }

  <template>
    {{~follow this this.host.followContent~}}
    {{~follow this this.followInstance~}}
    <MapScope @host={{this.host}} as |map|>{{yield map}}</MapScope>
  </template>
}
