import type { ValueCount } from '../../lib/filters/types';
import { valueIn } from '../../lib/joins/cells';
import type { ColorBy, Scale } from '../../lib/joins/types';
import type { ColumnSource } from '../../core/data/column-reader';
import type { GroupModel } from '../../core/state/group-model';
import { dataError, type JaneError } from '../../lib/support/errors';
import { LatestRequest } from '../../lib/support/request';
import { columnSources } from '../../core/plan/column-sources';
import type { PlanningHost } from '../../core/plan/host';

interface Question {
  colorBy: ColorBy;
  /** Differs for each whole table. One changed row leaves the classes as they are. */
  edition: symbol | undefined;
  sources: ColumnSource[];
}

/** Works out the classes and colours of a group's current `colorBy`. */
export class ColorPlanner {
  readonly request: LatestRequest<Question, Scale>;
  readonly #group: GroupModel;
  readonly #host: PlanningHost;

  constructor(group: GroupModel, host: PlanningHost) {
    this.#group = group;
    this.#host = host;
    this.request = new LatestRequest(
      host.model.runtime,
      async (question, signal) => {
        const [{ classify }, values] = await Promise.all([
          import('../../lib/joins/classify'),
          this.#values(question, signal),
        ]);
        return classify(question.colorBy, values);
      },
      () => host.replan(group),
    );
  }

  get problem(): JaneError | undefined {
    const { failure } = this.request;
    return (
      failure &&
      dataError(
        this.#group.activeColorBy?.path ?? this.#group.id,
        failure.cause,
      )
    );
  }

  plan(): void {
    const group = this.#group;
    const { activeColorBy: colorBy, definition, join } = group;
    if (!colorBy) {
      this.request.expire();
      group.data.scale.value = undefined;
      return;
    }

    const { column, layers, isJoined } = colorBy;
    const filter = { type: 'range', column, layers } as const;
    this.request.ask({
      colorBy,
      edition: isJoined ? join?.edition : undefined,
      sources: isJoined
        ? []
        : columnSources(definition, filter, this.#host.model.sources),
    });
    group.data.scale.value = this.request.value;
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
