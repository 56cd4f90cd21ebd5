import type { Group, Icon, Layer } from '../config/normal-form';
import type { GroupModel } from '../state/group-model';
import { isLayerVisible } from '../state/sublayers';
import {
  configError,
  dataError,
  unknownName,
  type JaneError,
} from '../support/errors';
import type { Dictionary } from '../support/objects';
import { LatestRequest, type Request } from '../support/request';
import { ColorPlanner } from './color-planner';
import { FilePlanner } from './file-planner';
import { HighlightPlanner } from './highlight-planner';
import type { PlanningHost } from './host';
import { JoinPlanner } from './join-planner';
import {
  currentSpec,
  shownLayers,
  takesPointer,
  usesImages,
} from './layer-spec';
import { loadContent } from './load-content';
import { loadIcons, type LoadedIcons } from './load-icons';
import { ServerPlanner } from './server-planner';
import type { GroupPlan, PlannedLayer } from './types';

const NOTHING: GroupPlan = { layers: [], icons: [] };

/** Fetches what one group needs, and plans as much of it as is at hand. */
export class GroupPlanner {
  readonly highlights: HighlightPlanner;

  readonly #group: GroupModel;
  readonly #host: PlanningHost;
  readonly #content: LatestRequest<NonNullable<Group['load']>, Dictionary>;
  readonly #icons: LatestRequest<Icon[], LoadedIcons>;
  readonly #server: ServerPlanner;
  readonly #files: FilePlanner;
  readonly #join: JoinPlanner;
  readonly #color: ColorPlanner;

  constructor(group: GroupModel, host: PlanningHost) {
    const { runtime } = host.model;
    const replan = (): void => host.replan(group);
    this.#group = group;
    this.#host = host;
    this.#content = new LatestRequest(runtime, loadContent, replan);
    this.#icons = new LatestRequest(runtime, loadIcons, replan);
    this.highlights = new HighlightPlanner(group, host);
    this.#server = new ServerPlanner(group, host);
    this.#files = new FilePlanner(group, host);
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
    this.highlights.clear();
    for (const request of this.#requests) request.pause();
    for (const served of this.#server.sources) served.pause();
    this.#publishStatus();
  }

  retry(): void {
    for (const request of this.#requests) if (request.failure) request.expire();
    if (this.#icons.value?.problems.length) {
      this.#icons.expire();
      this.#icons.value = { ...this.#icons.value, problems: [] };
    }
    for (const served of this.#server.sources) served.retry();
  }

  renewAfter(sourceId: string, status: number): boolean {
    const renewing = this.#server.sources.filter(
      (served) => served.sourceId === sourceId && served.renewAfter(status),
    );
    return renewing.length > 0;
  }

  get #requests(): Request[] {
    return [
      this.#content,
      this.#icons,
      this.#color.request,
      ...this.#files.requests,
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

    const sourced = this.#server.plan(
      shownLayers(this.#group).map((layer) => this.#planLayer(layer)),
    );
    const layers = this.#files
      .plan(sourced)
      .flatMap((layer) => this.#join.planLayer(layer) ?? [])
      .filter((layer) => !(awaitsIcons && usesImages(layer)));
    const highlights = layers.flatMap((layer) => this.highlights.plan(layer));
    return {
      layers: [...layers, ...highlights],
      icons: this.#icons.value?.icons ?? [],
    };
  }

  #planLayer(layer: Layer): PlannedLayer {
    const group = this.#group;
    const isInteractive = takesPointer(group, layer);
    if (layer.spec.type === 'custom') {
      const opacity = isLayerVisible(group, layer) ? group.opacity : 0;
      return { ...layer, source: undefined, opacity, isInteractive };
    }
    const id = layer.sourceId ?? '';
    const source =
      group.definition.sources.get(id) ?? this.#host.model.sources.get(id);
    return { ...layer, source, spec: currentSpec(group, layer), isInteractive };
  }

  #missingBasemap(): JaneError | undefined {
    const { id, basemap } = this.#group.definition;
    const known = this.#host.model.basemaps.map((each) => each.id);
    if (!basemap || known.includes(basemap)) return undefined;
    return configError(`${id}.basemap`, unknownName('basemap', basemap, known));
  }

  #publishStatus(): void {
    const group = this.#group;
    const served = this.#server.sources;
    const { failure } = this.#content;
    const problems: (JaneError | undefined)[] = [
      failure && dataError(`${group.id}.load`, failure.cause),
      ...(this.#icons.value?.problems ?? []),
      ...served.map(({ problem }) => problem),
      ...this.#files.problems,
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
