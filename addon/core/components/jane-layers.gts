import Component from '@glimmer/component';
import type { Opening } from '../ember/engine-starter';
import follow from '../ember/follow';
import { MapHost } from '../ember/map-host';
import type { GLMap } from '../engine/types';
import { configError } from '../../lib/support/errors';
import type { BuiltIns } from '../feature';
import type { MapArgs } from '../session/map-args';
import type { Scope } from './scope';

export interface CoreLayersSignature<Yielded> {
  Args: MapArgs & {
    /** A Mapbox GL or MapLibre map. It may arrive later, or be replaced. */
    instance: object | null | undefined;
  };
  Blocks: { default: [map: Yielded] };
}

/** `<JaneLayers>` without its features, which a subclass supplies. */
export default abstract class CoreLayers<Yielded> extends Component<
  CoreLayersSignature<Yielded>
> {
  protected abstract get builtIns(): BuiltIns;
  protected abstract get Scope(): Scope<Yielded>;

  private readonly host: MapHost = this.createHost();
  /** `null` until first rendered, so that it starts even with no map yet. */
  private instance: Partial<GLMap> | undefined | null = null;

  private createHost(): MapHost {
    return new MapHost(this, {
      builtIns: this.builtIns,
      id: this.args.id,
      makesMap: false,
      prepare: () => this.prepare(),
      feeds: [() => this.followInstance()],
    });
  }

  private followInstance(): void {
    const instance = this.args.instance ?? undefined;
    if (instance === this.instance) return;
    this.instance = instance;
    this.host.start();
  }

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
    {{~#each this.host.feeds as |feed|}}{{follow this feed}}{{/each~}}
    <this.Scope @map={{this.host.session}} as |map|>{{yield map}}</this.Scope>
  </template>
}
