import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import type { Unsubscribe } from '../../lib/support/emitter';
import { parseJsonList } from './codecs';
import type { Claim, Claimant, ParamRegistry } from './param-registry';
import { groupParams } from './group-params';
import type { Param, ViewPart } from './types';
import {
  basemapParam,
  cameraParam,
  named,
  orderParam,
  selectionParam,
  VISIBLE_SET,
} from './view-params';

export interface MapUrlOptions {
  registry: ParamRegistry;
  claimant: Claimant;
  prefix: string;
  /** The parts of the view that stay out of the store. */
  omitted: readonly ViewPart[];
  /** Names the map in errors. */
  mapId: string | undefined;
}

/** Keeps some of a map's state in one store. */
export class MapUrl {
  readonly #model: MapModel;
  readonly #options: MapUrlOptions;
  readonly #byGroup = new Map<GroupModel, Claim[]>();
  readonly #byComponent = new Map<Param, Claim>();
  readonly #retired = new Set<Claim>();
  readonly #subscriptions: Unsubscribe[];
  readonly #view: Partial<
    Record<'camera' | 'basemap' | 'order' | 'selected' | 'visibleSet', Claim>
  > = {};
  #visibleSet: ReadonlySet<unknown> | undefined;

  constructor(model: MapModel, options: MapUrlOptions) {
    const { events } = model;
    this.#model = model;
    this.#options = options;
    this.#subscriptions = [
      events.on('group-changed', (group) => this.#onGroupChanged(group)),
      events.on('group-removed', (group) => this.removeGroup(group)),
      events.on('reset', () => this.#resetOthers()),
    ];
  }

  /** Binds the map's own params, and every group that `takes` accepts. */
  bindMap(takes: (group: GroupModel) => boolean): void {
    const model = this.#model;
    const { registry, prefix } = this.#options;
    const view = this.#view;
    const add = (group: GroupModel): void => {
      if (takes(group)) this.addGroup(group);
    };
    const sync = (claim: Claim | undefined): void => {
      if (claim) registry.sync(claim);
    };
    const syncBasemap = (): void => {
      if (view.basemap) registry.sync(view.basemap);
      else if (model.basemaps[0])
        view.basemap = this.#claimIfKept(basemapParam(model));
    };

    // First, so that it is read before the groups that fall back on it.
    view.visibleSet = this.#claimIfKept(this.#visibleSetParam());
    view.camera = this.#claimIfKept(
      cameraParam(model, () => (prefix ? '' : registry.store.fragment)),
    );
    view.order = this.#claimIfKept(orderParam(model));
    view.selected = this.#claimIfKept(selectionParam(model));
    syncBasemap();
    model.groups.forEach(add);
    this.#subscriptions.push(
      model.events.on('group-added', add),
      model.events.on('camera', () => sync(view.camera)),
      model.events.on('basemap', syncBasemap),
      model.events.on('order', () => sync(view.order)),
      model.events.on('pointer', () => sync(view.selected)),
    );
  }

  /** Whether the store says anything about this map. */
  get isInStore(): boolean {
    const { store } = this.#options.registry;
    return this.#claims.some(
      ({ param, synced }) => (synced ?? store.read(param.name)) !== undefined,
    );
  }

  /** The params that differ from their defaults, by name. It is tracked. */
  get query(): Record<string, string> {
    this.#options.registry.track();
    return Object.fromEntries(
      this.#claims.flatMap(({ param, synced }) =>
        synced === undefined ? [] : [[param.name, synced]],
      ),
    );
  }

  /** Whether the store keeps this param, named without a prefix. */
  keeps({
    name,
    part,
    group,
  }: Pick<Param, 'name' | 'part' | 'group'>): boolean {
    return !this.#options.omitted.some(
      (omitted) =>
        omitted === part ||
        omitted === `param:${name}` ||
        (group !== undefined && omitted === `group:${group}`),
    );
  }

  link(url: string): string {
    return this.#options.registry.link(url);
  }

  flush(): void {
    this.#options.registry.flush();
  }

  addGroup(group: GroupModel): void {
    if (group.isLinked && !this.#byGroup.has(group)) this.#claimFor(group);
  }

  /** For state that a component keeps. Once removed, it stays in the URL like a group's. */
  addParam(param: Param): void {
    if (this.keeps(param)) this.#byComponent.set(param, this.#claim(param));
  }

  syncParam(param: Param): void {
    const claim = this.#byComponent.get(param);
    if (claim) this.#options.registry.sync(claim);
  }

  removeParam(param: Param): void {
    const claim = this.#byComponent.get(param);
    if (claim) this.#retire(claim);
    this.#byComponent.delete(param);
  }

  /** Its params stay in the URL, for the group to find if it comes back. */
  removeGroup(group: GroupModel): void {
    for (const claim of this.#byGroup.get(group) ?? []) this.#retire(claim);
    this.#byGroup.delete(group);
  }

  destroy(): void {
    for (const claim of this.#claims) this.#options.registry.release(claim);
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  get #claims(): Claim[] {
    const view = Object.values(this.#view).flatMap((claim) => claim ?? []);
    return [...this.#otherClaims, ...view];
  }

  get #otherClaims(): Claim[] {
    return [
      ...this.#byGroup.values(),
      ...this.#byComponent.values(),
      ...this.#retired,
    ].flat();
  }

  #claimIfKept(param: Param): Claim | undefined {
    return this.keeps(param) ? this.#claim(param) : undefined;
  }

  #claim(param: Param): Claim {
    const { registry, claimant, prefix, mapId } = this.#options;
    const owner = mapId ? `${param.owner} (map "${mapId}")` : param.owner;
    const name = prefix + param.name;
    return registry.claim({ ...param, name, owner }, claimant);
  }

  /** Follows the group's params, which come and go with its filters. */
  #claimFor(group: GroupModel): Claim[] {
    const { prefix } = this.#options;
    const leaving = new Set(this.#byGroup.get(group));
    const params = groupParams(group, () => this.#visibleSet).filter((param) =>
      this.keeps(param),
    );
    const kept = params.map(({ name, subject }) =>
      [...leaving].find(
        ({ param }) =>
          param.name === prefix + name && param.subject === subject,
      ),
    );
    for (const claim of kept) if (claim) leaving.delete(claim);
    for (const claim of leaving) this.#retire(claim);

    // Claiming applies the URL, which changes the group again.
    this.#byGroup.delete(group);
    const claims = params.map(
      (param, index) => kept[index] ?? this.#claim(param),
    );
    this.#byGroup.set(group, claims);
    return claims;
  }

  #retire(claim: Claim): void {
    claim.isRetired = true;
    // Or it would keep its group, and that group's data, for the life of the map.
    claim.onRelease = () => this.#retired.delete(claim);
    this.#retired.add(claim);
  }

  #onGroupChanged(group: GroupModel): void {
    if (!this.#byGroup.has(group)) return;
    for (const claim of this.#claimFor(group)) {
      if (this.#options.registry.sync(claim)) this.#spellOutVisibleSet(claim);
    }
  }

  /** Read, never written: an older spelling of all groups' visibility. */
  #visibleSetParam(): Param {
    return {
      ...named(VISIBLE_SET),
      part: 'visibility',
      history: 'push',
      text: () => undefined,
      isDefault: () => true,
      apply: (text) => {
        const ids = text === undefined ? undefined : parseJsonList(text);
        this.#visibleSet = ids && new Set(ids);
      },
    };
  }

  /** Left in the URL, the list would override any group that returns to its default. */
  #spellOutVisibleSet({ param: { history } }: Claim): void {
    const { visibleSet } = this.#view;
    if (!visibleSet || !this.#visibleSet) return;
    this.#visibleSet = undefined;
    for (const claim of [visibleSet, ...this.#otherClaims]) {
      this.#options.registry.rewrite(claim, history);
    }
  }

  #resetOthers(): void {
    for (const claim of [...this.#retired, ...this.#byComponent.values()]) {
      claim.param.apply(undefined);
      this.#options.registry.sync(claim);
    }
  }
}
