import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import { MapUrl } from '../url/map-url';
import type { Claimant, ParamRegistry } from '../url/param-registry';

export interface UrlEnvironment {
  isLive(): boolean;
  /** The address bar's registry, or a controller's. */
  registryFor(qps: object | undefined): ParamRegistry;
}

/** Decides where each part of a map's state is kept: `@url`, `@qps`, or a group's own `@qps`. */
export class UrlBindings {
  readonly #model: MapModel;
  readonly #mapId: string | undefined;
  readonly #environment: UrlEnvironment;
  readonly #claimant: Claimant;
  readonly #byQps = new Map<object, MapUrl>();
  readonly #groupQps = new Map<string, object>();
  #whole: { prefix: string; qps: object | undefined; url: MapUrl } | undefined;

  constructor(
    model: MapModel,
    mapId: string | undefined,
    environment: UrlEnvironment,
  ) {
    this.#model = model;
    this.#mapId = mapId;
    this.#environment = environment;
    this.#claimant = {
      isLive: () => environment.isLive(),
      onClash: (error) => model.events.emit('error', error),
    };
  }

  bindMap(url: boolean | string | undefined, qps: object | undefined): void {
    const prefix = url && typeof url === 'string' ? `${url}-` : '';
    const isBound = Boolean(url || qps);
    const whole = this.#whole;
    if (isBound && whole?.prefix === prefix && whole.qps === qps) return;

    whole?.url.destroy();
    this.#whole = isBound
      ? { prefix, qps, url: this.#open(qps, prefix) }
      : undefined;
    this.#whole?.url.bindMap((group) => this.#followsMap(group.id));
  }

  /** Moves one group to its own `@qps`, or back. `place` must return that group. */
  bindGroup(
    id: string,
    qps: object | undefined,
    place: () => GroupModel,
  ): void {
    const previous = this.#groupQps.get(id);
    const wasWithMap = this.#followsMap(id);
    if (qps) this.#groupQps.set(id, qps);
    else this.#groupQps.delete(id);

    const group = place();
    if (previous && previous !== qps) {
      this.#byQps.get(previous)?.removeGroup(group);
    }
    if (!qps || this.#followsMap(id)) return this.#whole?.url.addGroup(group);
    if (wasWithMap) this.#whole?.url.removeGroup(group);

    const url = this.#byQps.get(qps) ?? this.#open(qps, '');
    this.#byQps.set(qps, url);
    url.addGroup(group);
  }

  destroy(): void {
    this.#whole?.url.destroy();
    for (const url of this.#byQps.values()) url.destroy();
  }

  #followsMap(groupId: string): boolean {
    const qps = this.#groupQps.get(groupId);
    return !qps || qps === this.#whole?.qps;
  }

  #open(qps: object | undefined, prefix: string): MapUrl {
    return new MapUrl(this.#model, {
      registry: this.#environment.registryFor(qps),
      claimant: this.#claimant,
      prefix,
      mapId: this.#mapId,
    });
  }
}
