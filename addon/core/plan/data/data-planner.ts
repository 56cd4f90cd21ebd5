import type { GroupModel } from '../../state/group-model';
import type { JaneError } from '../../../lib/support/errors';
import type { Request } from '../../../lib/support/request';
import type { PlanningHost } from '../host';
import { plannedLayers } from '../layer-spec';
import type { PlannedLayer } from '../types';
import { ColorPlanner } from '../../../features/choropleth/color-planner';
import { FilePlanner } from '../../../sources/files/file-planner';
import { JoinPlanner } from '../../../features/choropleth/join-planner';
import { ServerPlanner } from './server-planner';

/** Readies what an engine cannot fetch for itself: a group's servers, files, join and colours. */
export class DataPlanner {
  readonly #group: GroupModel;
  readonly #server: ServerPlanner;
  readonly #files: FilePlanner;
  readonly #join: JoinPlanner;
  readonly #color: ColorPlanner;

  constructor(group: GroupModel, host: PlanningHost) {
    this.#group = group;
    this.#server = new ServerPlanner(group, host);
    this.#files = new FilePlanner(group, host);
    this.#join = new JoinPlanner(group, host);
    this.#color = new ColorPlanner(group, host);
  }

  get isPending(): boolean {
    return [...this.#requests, ...this.#server.sources].some(
      ({ isPending }) => isPending,
    );
  }

  get problems(): (JaneError | undefined)[] {
    return [
      ...this.#server.sources.map(({ problem }) => problem),
      ...this.#files.problems,
      ...this.#join.problems,
      this.#color.problem,
    ];
  }

  /** Leaves out the layers whose data is on the way. */
  plan(): PlannedLayer[] {
    this.#join.plan();
    this.#color.plan();
    return this.#files
      .plan(this.#server.plan(plannedLayers(this.#group)))
      .flatMap((layer) => this.#join.planLayer(layer) ?? []);
  }

  pause(): void {
    for (const each of [...this.#requests, ...this.#server.sources])
      each.pause();
  }

  retry(): void {
    for (const request of this.#requests) request.retry();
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
      this.#color.request,
      ...this.#files.requests,
      ...this.#join.requests,
    ];
  }
}
