import type { ValueCount } from '../../lib/filters/types';
import { valueIn } from '../../lib/joins/cells';
import { classify } from '../../lib/joins/classify';
import type { ColorBy, Scale } from '../../lib/joins/types';
import type { ColumnSource } from '../../core/data/column-reader';
import type { GroupModel } from '../../core/state/group-model';
import { dataError, type JaneError } from '../../lib/support/errors';
import { LatestRequest, type Request } from '../../lib/support/request';
import { columnSources } from '../../core/plan/column-sources';
import type { PlanningHost } from '../../core/plan/host';
import type { Stage } from '../../core/plan/stage';
import type { PlannedLayer } from '../../core/plan/types';

interface Question {
  colorBy: ColorBy;
  /** Differs for each whole table. One changed row leaves the classes as they are. */
  edition: symbol | undefined;
  sources: ColumnSource[];
}

/** Works out the classes and colours of a group's current `colorBy`. */
export class ColorStage implements Stage {
  readonly #request: LatestRequest<Question, Scale>;
  readonly #group: GroupModel;
  readonly #host: PlanningHost;

  constructor(group: GroupModel, host: PlanningHost) {
    this.#group = group;
    this.#host = host;
    this.#request = new LatestRequest(
      host.model.runtime,
      async (question, signal) =>
        classify(question.colorBy, await this.#values(question, signal)),
      () => {
        this.#publish(this.#request.value);
        host.replan(group);
      },
    );
  }

  get requests(): Request[] {
    return [this.#request];
  }

  get problems(): JaneError[] {
    const { failure } = this.#request;
    const path = this.#group.activeColorBy?.path ?? this.#group.id;
    return failure ? [dataError(path, failure.cause)] : [];
  }

  plan(layers: PlannedLayer[]): PlannedLayer[] {
    this.#classify();
    return layers;
  }

  #classify(): void {
    const group = this.#group;
    const { activeColorBy: colorBy, definition, join } = group;
    if (!colorBy) {
      this.#request.expire();
      return this.#publish(undefined);
    }

    const { column, layers, isJoined } = colorBy;
    const filter = { type: 'range', column, layers } as const;
    this.#request.ask({
      colorBy,
      edition: isJoined ? join?.edition : undefined,
      sources: isJoined
        ? []
        : columnSources(definition, filter, this.#host.model.sources),
    });
    this.#publish(this.#request.value);
  }

  /** The paint is read from the scale before any stage runs, so a new scale needs a new plan. */
  #publish(scale: Scale | undefined): void {
    const cell = this.#group.scale;
    if (cell.peek() === scale) return;
    cell.value = scale;
    this.#host.replan(this.#group);
  }

  async #values(
    { colorBy, sources }: Question,
    signal: AbortSignal,
  ): Promise<ValueCount[]> {
    const { column, method, thresholds, categories, isJoined } = colorBy;
    if (thresholds ?? categories) return [];
    if (isJoined)
      return (this.#group.join?.rows ?? []).map((row) => ({
        value: valueIn(row, column),
        count: 1,
      }));

    const { columns } = this.#host;
    if (
      sources.length === 0 ||
      !sources.every((source) => columns.canRead(source))
    ) {
      throw new Error(
        'tiles cannot be classified; give thresholds or categories',
      );
    }
    return columns.read(
      sources,
      { column, purpose: method === 'categories' ? 'list' : 'range' },
      signal,
    );
  }
}
