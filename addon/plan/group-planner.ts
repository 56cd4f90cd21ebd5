import type { Group, Icon, Layer } from '../config/normal-form';
import type { Providers } from '../sources/providers';
import type { GroupModel } from '../state/group-model';
import type { MapModel } from '../state/map-model';
import { dataError, type JaneError } from '../support/errors';
import type { Dictionary } from '../support/objects';
import { LatestRequest } from '../support/request';
import { currentSpec, shownLayers, usesImages } from './layer-spec';
import { loadContent } from './load-content';
import { loadIcons, type LoadedIcons } from './load-icons';
import { ServedSource } from './served-source';
import type { GroupPlan, PlannedLayer, PlannedSource } from './types';

export interface PlanningHost {
  model: MapModel;
  providers: Providers;
  /** Something that the group waited for has arrived or failed. */
  replan(group: GroupModel, staleSourceId?: string): void;
}

const NOTHING: GroupPlan = { layers: [], icons: [] };

/** Fetches what one group needs, and plans as much of it as is at hand. */
export class GroupPlanner {
  readonly #group: GroupModel;
  readonly #host: PlanningHost;
  readonly #content: LatestRequest<NonNullable<Group['load']>, Dictionary>;
  readonly #icons: LatestRequest<Icon[], LoadedIcons>;
  readonly #served = new Map<string, ServedSource>();

  constructor(group: GroupModel, host: PlanningHost) {
    const { runtime } = host.model;
    const replan = (): void => host.replan(group);
    this.#group = group;
    this.#host = host;
    this.#content = new LatestRequest(runtime, loadContent, replan);
    this.#icons = new LatestRequest(runtime, loadIcons, replan);
  }

  plan(): GroupPlan {
    const plan = this.#loadContent() ? this.#planContent() : NOTHING;
    this.#publishStatus();
    return plan;
  }

  pause(): void {
    this.retry();
    this.#content.pause();
    this.#icons.pause();
    for (const served of this.#served.values()) served.pause();
    this.#publishStatus();
  }

  retry(): void {
    if (this.#content.failure) this.#content.expire();
    if (this.#icons.value?.problems.length) {
      this.#icons.expire();
      this.#icons.value = { ...this.#icons.value, problems: [] };
    }
    for (const served of this.#served.values()) served.retry();
  }

  renewAfter(sourceId: string, status: number): boolean {
    return this.#served.get(sourceId)?.renewAfter(status) ?? false;
  }

  /** Whether the config is complete. */
  #loadContent(): boolean {
    const { load } = this.#group.definition;
    if (!load) {
      if (!this.#group.config['load']) this.#content.expire();
      return true;
    }

    this.#content.ask(load);
    const { isPending, failure, value } = this.#content;
    if (isPending || failure || !value) return false;
    this.#group.setLoaded(value);
    return true;
  }

  #planContent(): GroupPlan {
    const { icons } = this.#group.definition;
    if (icons.length > 0 || this.#icons.value) this.#icons.ask(icons);
    const awaitsIcons = this.#icons.isPending && !this.#icons.value;

    const shown = shownLayers(this.#group);
    for (const [id, served] of this.#served) {
      if (shown.some(({ sourceId }) => sourceId === id)) continue;
      served.pause();
      this.#served.delete(id);
    }

    return {
      icons: this.#icons.value?.icons ?? [],
      layers: shown
        .flatMap((layer) => this.#planLayer(layer) ?? [])
        .filter((layer) => !(awaitsIcons && usesImages(layer))),
    };
  }

  #planLayer(layer: Layer): PlannedLayer | undefined {
    const { model, providers } = this.#host;
    const id = layer.sourceId ?? '';
    let source: PlannedSource | undefined =
      this.#group.definition.sources.get(id) ?? model.sources.get(id);

    const provider = source && providers.for(source.spec);
    if (source && provider) {
      source = this.#servedSource(id).resolve(provider, source);
      if (!source) return undefined;
    }
    return { ...layer, source, spec: currentSpec(this.#group, layer) };
  }

  #servedSource(id: string): ServedSource {
    const served =
      this.#served.get(id) ??
      new ServedSource(this.#host.model.runtime, (wasRefreshed) =>
        this.#host.replan(this.#group, wasRefreshed ? id : undefined),
      );
    this.#served.set(id, served);
    return served;
  }

  #publishStatus(): void {
    const group = this.#group;
    const served = [...this.#served.values()];
    const { failure } = this.#content;
    const problems: (JaneError | undefined)[] = [
      failure && dataError(`${group.id}.load`, failure.cause),
      ...(this.#icons.value?.problems ?? []),
      ...served.map(({ problem }) => problem),
    ];

    group.pending.value = [this.#content, this.#icons, ...served].some(
      ({ isPending }) => isPending,
    );
    group.problems.set(
      'fetch',
      problems.filter((problem) => problem !== undefined),
    );
  }
}
