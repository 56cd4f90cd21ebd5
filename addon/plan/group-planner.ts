import type { Group, Icon, Layer, Source } from '../config/normal-form';
import type { GroupModel } from '../state/group-model';
import type { FeatureAddress, Hit, Mark } from '../state/pointer-model';
import { isLayerVisible } from '../state/sublayers';
import {
  configError,
  dataError,
  unknownName,
  type JaneError,
} from '../support/errors';
import { textOf, type Dictionary } from '../support/objects';
import { LatestRequest, type Request } from '../support/request';
import { ColorPlanner } from './color-planner';
import { highlightLayers } from './highlight';
import type { PlanningHost } from './host';
import { JoinPlanner } from './join-planner';
import { filterLayer, serverFilters, servingKey } from './layer-filters';
import { currentSpec, shownLayers, usesImages } from './layer-spec';
import { loadContent } from './load-content';
import { loadIcons, type LoadedIcons } from './load-icons';
import { ServedSource } from './served-source';
import type { GroupPlan, PlannedLayer } from './types';

const NOTHING: GroupPlan = { layers: [], icons: [] };

/** Fetches what one group needs, and plans as much of it as is at hand. */
export class GroupPlanner {
  readonly #group: GroupModel;
  readonly #host: PlanningHost;
  readonly #content: LatestRequest<NonNullable<Group['load']>, Dictionary>;
  readonly #icons: LatestRequest<Icon[], LoadedIcons>;
  readonly #served = new Map<string, ServedSource>();
  readonly #join: JoinPlanner;
  readonly #color: ColorPlanner;
  /** Layers get their highlight when a feature is first marked, and then keep it. */
  readonly #highlighted = new Set<string>();
  readonly #warned = new Set<string>();

  constructor(group: GroupModel, host: PlanningHost) {
    const { runtime } = host.model;
    const replan = (): void => host.replan(group);
    this.#group = group;
    this.#host = host;
    this.#content = new LatestRequest(runtime, loadContent, replan);
    this.#icons = new LatestRequest(runtime, loadIcons, replan);
    this.#join = new JoinPlanner(group, host);
    this.#color = new ColorPlanner(group, host);
  }

  plan(): GroupPlan {
    const plan = this.#loadContent() ? this.#planContent() : NOTHING;
    this.#publishStatus();
    return plan;
  }

  pause(): void {
    this.retry();
    this.#highlighted.clear();
    for (const request of this.#requests) request.pause();
    for (const served of this.#served.values()) served.pause();
    this.#publishStatus();
  }

  retry(): void {
    for (const request of this.#requests) if (request.failure) request.expire();
    if (this.#icons.value?.problems.length) {
      this.#icons.expire();
      this.#icons.value = { ...this.#icons.value, problems: [] };
    }
    for (const served of this.#served.values()) served.retry();
  }

  renewAfter(sourceId: string, status: number): boolean {
    const renewing = [...this.#served.values()].filter(
      (served) => served.sourceId === sourceId && served.renewAfter(status),
    );
    return renewing.length > 0;
  }

  /** Whether the plan must change for this feature to be, or cease to be, highlighted. */
  isAffectedBy(hit: FeatureAddress | Hit): boolean {
    const needsPaint = 'properties' in hit && hit.id === undefined;
    return needsPaint || !this.#highlighted.has(hit.layer);
  }

  get #requests(): Request[] {
    return [
      this.#content,
      this.#icons,
      this.#color.request,
      ...this.#join.requests,
    ];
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

    this.#join.plan();
    this.#color.plan();

    const unused = new Set(this.#served.keys());
    const layers = shownLayers(this.#group)
      .flatMap((layer) => this.#planLayer(layer, unused) ?? [])
      .flatMap((layer) => this.#join.planLayer(layer) ?? [])
      .filter((layer) => !(awaitsIcons && usesImages(layer)));
    for (const key of unused) {
      this.#served.get(key)?.pause();
      this.#served.delete(key);
    }
    const highlights = layers.flatMap((layer) => this.#highlight(layer));
    return {
      layers: [...layers, ...highlights],
      icons: this.#icons.value?.icons ?? [],
    };
  }

  #highlight(layer: PlannedLayer): PlannedLayer[] {
    const { model, highlightColors } = this.#host;
    const { id } = this.#group;
    const isMarked = (mark: Mark): boolean => {
      const hit = model.pointer.hit(mark);
      return hit?.group === id && hit.layer === layer.key;
    };
    if (
      isMarked('selected') ||
      (isMarked('hover') && layer.interaction.highlights)
    ) {
      this.#highlighted.add(layer.key);
    }
    const isShown =
      this.#highlighted.has(layer.key) && isLayerVisible(this.#group, layer);
    return isShown
      ? highlightLayers(id, layer, model.pointer, highlightColors)
      : [];
  }

  #planLayer(layer: Layer, unused: Set<string>): PlannedLayer | undefined {
    const group = this.#group;
    const { filters } = group;
    const { model, providers } = this.#host;
    const id = layer.sourceId ?? '';
    const source = group.definition.sources.get(id) ?? model.sources.get(id);
    const planned = { ...layer, source, spec: currentSpec(group, layer) };
    const provider = source && providers.for(source.spec);
    if (!source || !provider) return filterLayer(planned, filters);

    this.#warnOfSourceLayer(layer, source);
    const key = servingKey(layer, filters);
    const sharers = shownLayers(group).filter(
      (other) => servingKey(other, filters) === key,
    );
    const served = this.#servedSource(key, id).resolve(
      provider,
      source,
      serverFilters(sharers, filters),
    );
    unused.delete(key);
    // A source of its own can take new tiles in place when a filter changes.
    const owner = filters.length > 0 ? `${group.id}/${key}` : undefined;
    return served && { ...planned, source: { ...served, owner } };
  }

  /** Only a warning: catalogues keep such layers, and the rest of the group is sound. */
  #warnOfSourceLayer({ path, spec }: Layer, source: Source): void {
    const known = (
      source.spec['source-layers'] as { id: string }[] | undefined
    )?.map(({ id }) => id);
    const name = textOf(spec['source-layer']);
    if (!known || !name || known.includes(name) || this.#warned.has(path))
      return;
    this.#warned.add(path);
    console.warn(
      `${path}.source-layer: ${unknownName('source-layer', name, known)}`,
    );
  }

  #servedSource(key: string, sourceId: string): ServedSource {
    const served =
      this.#served.get(key) ??
      new ServedSource(this.#host.model.runtime, sourceId, (wasRefreshed) =>
        this.#host.replan(this.#group, wasRefreshed ? sourceId : undefined),
      );
    this.#served.set(key, served);
    return served;
  }

  #missingBasemap(): JaneError | undefined {
    const { id, basemap } = this.#group.definition;
    const known = this.#host.model.basemaps.map((each) => each.id);
    if (!basemap || known.includes(basemap)) return undefined;
    return configError(`${id}.basemap`, unknownName('basemap', basemap, known));
  }

  #publishStatus(): void {
    const group = this.#group;
    const served = [...this.#served.values()];
    const { failure } = this.#content;
    const problems: (JaneError | undefined)[] = [
      failure && dataError(`${group.id}.load`, failure.cause),
      ...(this.#icons.value?.problems ?? []),
      ...served.map(({ problem }) => problem),
      ...this.#join.problems,
      this.#color.problem,
      this.#missingBasemap(),
    ];

    group.setBusy(
      'fetching',
      [...this.#requests, ...served].some(({ isPending }) => isPending),
    );
    group.problems.set(
      'fetch',
      problems.filter((problem) => problem !== undefined),
    );
  }
}
