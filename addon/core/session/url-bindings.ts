import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import { configError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import type { LinkQueries } from '../url/link-queries';
import { MapUrl } from '../url/map-url';
import { ParamRegistry, type Claimant } from '../url/param-registry';
import { StorageStore } from '../url/storage-store';
import { CAMERA } from '../url/view-params';
import { VIEW_PARTS, type Param, type ViewPart } from '../url/types';

export interface UrlEnvironment {
  isLive(): boolean;
  /** The address bar's registry, or a controller's. */
  registryFor(qps: object | undefined): ParamRegistry;
  /** The page's absolute URL after `amend`, once the router has caught up with its params. */
  href(amend: (url: string) => string): Promise<string>;
  /** Until `action` settles, a transition shares the history entry that the map adds. */
  extendAction(action: Promise<unknown>): void;
  linkQueries: LinkQueries;
}

interface WholeMap {
  prefix: string;
  qps: object | undefined;
  url: MapUrl;
  /** Tells links that the map has gone. */
  leave?: () => void;
}

/** Decides where each part of a map's state is kept: `@url`, `@qps`, or a group's own `@qps`. */
export class UrlBindings {
  readonly #model: MapModel;
  readonly #mapId: string | undefined;
  readonly #environment: UrlEnvironment;
  readonly #claimant: Claimant;
  readonly #byQps = new Map<object, MapUrl>();
  readonly #groupQps = new Map<string, object>();
  readonly #params = new Set<Param>();
  #omitted: readonly ViewPart[] = [];
  #whole: WholeMap | undefined;
  #saved: { key: string; url?: MapUrl } | undefined;

  constructor(
    model: MapModel,
    mapId: string | undefined,
    environment: UrlEnvironment,
  ) {
    this.#model = model;
    this.#mapId = mapId;
    this.#environment = environment;
    this.#claimant = {
      isRestoring: false,
      isLive: () => environment.isLive(),
      onClash: (error) => model.events.emit('error', error),
    };
  }

  bindMap(
    url: boolean | string | undefined,
    qps: object | undefined,
    omit: ViewPart | readonly ViewPart[] | undefined,
  ): void {
    const prefix = url && typeof url === 'string' ? `${url}-` : '';
    const omitted = this.#readParts(omit);
    const isBound = Boolean(url || qps);
    const whole = this.#whole;
    const isSame =
      whole?.prefix === prefix &&
      whole.qps === qps &&
      isEqual(omitted, this.#omitted);
    if (isBound && isSame) return;

    whole?.leave?.();
    whole?.url.destroy();
    this.#omitted = omitted;
    this.#whole = isBound ? this.#openWhole(qps, prefix) : undefined;
    this.#whole?.url.bindMap((group) => this.#followsMap(group.id));
    for (const param of this.#params) this.#whole?.url.addParam(param);
  }

  /** Keeps a component's own state wherever the map's is kept. It gets the link's value at once. */
  bindParam(param: Param): { changed(): void; release(): void } {
    const each = (act: (url: MapUrl) => void): void => {
      for (const url of [this.#whole?.url, this.#saved?.url]) if (url) act(url);
    };
    this.#params.add(param);
    each((url) => url.addParam(param));
    return {
      changed: () => each((url) => url.syncParam(param)),
      release: () => {
        this.#params.delete(param);
        each((url) => url.removeParam(param));
      },
    };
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

  /** Also keeps the state in localStorage under `key`. A link wins over what is there. */
  persist(key: string | undefined): void {
    if (key === this.#saved?.key) return;
    this.#saved?.url?.destroy();
    const saved: { key: string; url?: MapUrl } | undefined = key
      ? { key }
      : undefined;
    this.#saved = saved;
    // After the render, when every group has shown whether the link names it.
    void Promise.resolve().then(() => {
      if (saved && saved === this.#saved) saved.url = this.#restore(saved.key);
    });
  }

  get isBound(): boolean {
    return this.#linked.length > 0;
  }

  /** Whether `bindParam` has anywhere to keep this param. */
  keeps(param: Pick<Param, 'name' | 'part'>): boolean {
    return Boolean(this.#saved ?? this.#whole?.url.keeps(param));
  }

  /** The param that holds the camera, if the URL has it. */
  get cameraName(): string | undefined {
    const whole = this.#whole;
    return whole?.url.keeps({ name: CAMERA, part: 'camera' })
      ? whole.prefix + CAMERA
      : undefined;
  }

  link(): Promise<string> {
    for (const url of this.#linked) url.flush();
    return this.#environment.href((page) =>
      this.#linked.reduce((link, url) => url.link(link), page),
    );
  }

  /** Takes what a click handler returned. An async one may start a transition later. */
  awaitHandler(result: unknown): void {
    if (this.isBound && result instanceof Promise)
      this.#environment.extendAction(result);
  }

  destroy(): void {
    this.persist(undefined);
    this.#whole?.leave?.();
    for (const url of this.#linked) url.destroy();
  }

  get #linked(): MapUrl[] {
    return [...(this.#whole ? [this.#whole.url] : []), ...this.#byQps.values()];
  }

  #restore(key: string): MapUrl {
    const store = new StorageStore(
      key,
      !this.#linked.some(({ isInStore }) => isInStore),
    );
    const registry = new ParamRegistry(this.#model.runtime, store);
    // The URL reports any clash; a second report would add nothing.
    const claimant = {
      ...this.#claimant,
      onClash: this.isBound ? () => undefined : this.#claimant.onClash,
    };
    const url = new MapUrl(this.#model, {
      registry,
      claimant,
      prefix: '',
      omitted: [],
      mapId: this.#mapId,
    });

    this.#claimant.isRestoring = true;
    url.bindMap(() => true);
    for (const param of this.#params) url.addParam(param);
    this.#claimant.isRestoring = false;
    url.flush();
    store.isSaving = true;
    return url;
  }

  #followsMap(groupId: string): boolean {
    const qps = this.#groupQps.get(groupId);
    return !qps || qps === this.#whole?.qps;
  }

  #readParts(omit: ViewPart | readonly ViewPart[] | undefined): ViewPart[] {
    return [omit ?? []].flat().filter((part) => {
      const isKnown =
        (VIEW_PARTS as readonly string[]).includes(part) ||
        /^(group|param):./.test(part);
      if (isKnown) return true;
      const known = [...VIEW_PARTS, 'group:<id>', 'param:<name>'].join(', ');
      const reason = `"${part}" is not a part of the view. Use one of ${known}`;
      this.#model.events.emit('error', configError('@urlOmit', reason));
      return false;
    });
  }

  #openWhole(qps: object | undefined, prefix: string): WholeMap {
    const url = this.#open(qps, prefix);
    // Ember itself puts a controller's params in links.
    const leave = qps
      ? undefined
      : this.#environment.linkQueries.add(this.#mapId, prefix, url);
    return { prefix, qps, url, leave };
  }

  #open(qps: object | undefined, prefix: string): MapUrl {
    return new MapUrl(this.#model, {
      registry: this.#environment.registryFor(qps),
      claimant: this.#claimant,
      prefix,
      omitted: this.#omitted,
      mapId: this.#mapId,
    });
  }
}
