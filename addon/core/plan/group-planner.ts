import { isFileData } from '../../sources/files/file-source';
import type { Group, Icon } from '../config/normal-form';
import type { GroupModel } from '../state/group-model';
import {
  configError,
  dataError,
  unknownName,
  type JaneError,
} from '../../lib/support/errors';
import type { Dictionary } from '../../lib/support/objects';
import { LatestRequest, type Request } from '../../lib/support/request';
import type { DataPlanner } from './data/data-planner';
import { HighlightPlanner } from '../../features/pointer/highlight-planner';
import type { PlanningHost } from './host';
import { filterLayer } from './layer-filters';
import { plannedLayers, usesImages } from './layer-spec';
import { loadContent } from './load-content';
import { loadIcons, type LoadedIcons } from './load-icons';
import type { GroupPlan, PlannedLayer } from './types';

const NOTHING: GroupPlan = { layers: [], icons: [] };

/** Fetches what one group needs, and plans as much of it as is at hand. */
export class GroupPlanner {
  readonly highlights: HighlightPlanner;

  readonly #group: GroupModel;
  readonly #host: PlanningHost;
  readonly #content: LatestRequest<NonNullable<Group['load']>, Dictionary>;
  readonly #icons: LatestRequest<Icon[], LoadedIcons>;
  /** Its code loads when the group first needs it. */
  readonly #data: LatestRequest<void, DataPlanner>;

  constructor(group: GroupModel, host: PlanningHost) {
    const { runtime } = host.model;
    const replan = (): void => host.replan(group);
    const loadData = async (): Promise<DataPlanner> => {
      const { DataPlanner } = await import('./data/data-planner');
      return new DataPlanner(group, host);
    };
    this.#group = group;
    this.#host = host;
    this.#content = new LatestRequest(runtime, loadContent, replan);
    this.#icons = new LatestRequest(runtime, loadIcons, replan);
    this.#data = new LatestRequest(runtime, loadData, replan);
    this.highlights = new HighlightPlanner(group, host);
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
    this.#data.value?.pause();
    this.#publishStatus();
  }

  retry(): void {
    for (const request of this.#requests) request.retry();
    if (this.#icons.value?.problems.length) {
      this.#icons.expire();
      this.#icons.value = { ...this.#icons.value, problems: [] };
    }
    this.#data.value?.retry();
  }

  renewAfter(sourceId: string, status: number): boolean {
    return this.#data.value?.renewAfter(sourceId, status) ?? false;
  }

  get #requests(): Request[] {
    return [this.#content, this.#icons, this.#data];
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

    const layers = (this.#data.value?.plan() ?? this.#planPlainly()).filter(
      (layer) => !(awaitsIcons && usesImages(layer)),
    );
    const highlights = layers.flatMap((layer) => this.highlights.plan(layer));
    const rename =
      this.#icons.value?.rename ?? ((layer: PlannedLayer) => layer);
    return {
      layers: [...layers, ...highlights].map(rename),
      icons: this.#icons.value?.icons ?? [],
    };
  }

  /** The layers whose sources the engine can read as they are. Asks for the code that the rest need. */
  #planPlainly(): PlannedLayer[] {
    const { definition, activeColorBy, filters } = this.#group;
    const { join } = definition;
    const layers = plannedLayers(this.#group);
    const plain = layers.filter(
      ({ source }) =>
        !source ||
        (source.id !== join?.source &&
          !isFileData(source.spec['data']) &&
          !this.#host.providers.for(source.spec)),
    );
    if (join || activeColorBy || plain.length < layers.length) this.#data.ask();
    else this.#data.expire();
    return plain.map((layer) => filterLayer(layer, filters));
  }

  #missingBasemap(): JaneError | undefined {
    const { id, basemap } = this.#group.definition;
    if (!basemap) return undefined;
    const known = this.#host.model.basemaps.map((each) => each.id);
    if (known.includes(basemap)) return undefined;
    return configError(`${id}.basemap`, unknownName('basemap', basemap, known));
  }

  #publishStatus(): void {
    const group = this.#group;
    const data = this.#data.value;
    const content = this.#content.failure;
    const code = this.#data.failure ?? this.#icons.failure;
    const problems: (JaneError | undefined)[] = [
      content && dataError(`${group.id}.load`, content.cause),
      ...(this.#icons.value?.problems ?? []),
      code && dataError(group.id, code.cause),
      ...(data?.problems ?? []),
      this.#missingBasemap(),
    ];

    group.setBusy(
      'fetching',
      [...this.#requests, data].some((each) => each?.isPending),
    );
    group.problems.set(
      'fetch',
      problems.filter((problem) => problem !== undefined),
    );
  }
}
