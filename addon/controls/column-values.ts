import { reaches } from '../config/read-filters';
import { columnOf, tally } from '../filters/tally';
import type { FilterDefinition, ValueCount } from '../filters/types';
import { columnSources } from '../plan/column-sources';
import type { MapSession } from '../session/map-session';
import type { ColumnQuestion, ColumnSource } from '../sources/column-reader';
import type { GroupModel } from '../state/group-model';
import type { Unsubscribe } from '../support/emitter';
import { dataError, type JaneError } from '../support/errors';
import { LatestRequest } from '../support/request';
import { Cell, type Signal } from '../support/runtime';

type Question = ColumnQuestion & { sources: ColumnSource[] };

/** The values in a filter's column, for its control. Nothing is fetched for a hidden group. */
export class ColumnValues {
  readonly #session: MapSession;
  readonly #signal: Signal;
  readonly #request: LatestRequest<Question, ValueCount[]>;
  /** From tiles, which show a part of the data at a time. */
  readonly #seen: Cell<ValueCount[]>;
  #subject: { group: GroupModel; filter: FilterDefinition } | undefined;
  #stopWatching: Unsubscribe | undefined;

  constructor(session: MapSession) {
    const { runtime } = session.state;
    this.#session = session;
    this.#signal = runtime.signal();
    this.#seen = new Cell<ValueCount[]>(runtime, []);
    this.#request = new LatestRequest(
      runtime,
      async ({ sources, ...question }, signal) => {
        await session.planner.started;
        return session.columns.read(sources, question, signal);
      },
      () => this.#signal.notify(),
    );
  }

  get values(): readonly ValueCount[] {
    this.#signal.track();
    const read = this.#request.value ?? [];
    const seen = this.#seen.value;
    return seen.length > 0 ? tally([...read, ...seen]) : read;
  }

  get isPending(): boolean {
    this.#signal.track();
    return this.#request.isPending;
  }

  get error(): JaneError | undefined {
    this.#signal.track();
    const { failure } = this.#request;
    const { group, filter } = this.#subject ?? {};
    return (
      failure &&
      dataError(`${group?.id}.filters.${filter?.column}`, failure.cause)
    );
  }

  follow(group: GroupModel, filter: FilterDefinition): void {
    const { state, columns } = this.#session;
    if (filter.column !== this.#subject?.filter.column) this.#seen.value = [];
    this.#subject = { group, filter };
    if (!group.visible || group.definition.load) return;

    const all = columnSources(group.definition, filter, state.sources);
    const sources = all.filter((source) => columns.canRead(source));
    const purpose = filter.type === 'multi-select' ? 'list' : 'range';
    const wasPending = this.#request.isPending;
    this.#request.ask({ sources, purpose, column: filter.column });
    if (this.#request.isPending !== wasPending) this.#signal.notify();
    this.#stopWatching ??= this.#watchTiles();
  }

  retry = (): void => {
    this.#request.expire();
    if (this.#subject) this.follow(this.#subject.group, this.#subject.filter);
  };

  destroy(): void {
    this.#request.expire();
    this.#stopWatching?.();
  }

  #watchTiles(): Unsubscribe {
    this.#readTiles();
    return this.#session.on('idle', () => this.#readTiles());
  }

  #readTiles(): void {
    const { attachment, columns } = this.#session;
    if (!attachment || !this.#subject) return;
    const { group, filter } = this.#subject;

    const fresh = attachment.reconciler.layersOf(group).flatMap((layer) => {
      const { sourceId, spec } = layer.planned;
      if (!sourceId || !reaches(filter, layer.planned)) return [];
      const source = group.sourceOf(layer.planned);
      if (
        source &&
        columns.canRead({ source: source.spec, sourceLayer: undefined })
      )
        return [];
      return attachment.gl.querySourceFeatures(
        layer.source?.mounted?.id ?? sourceId,
        {
          sourceLayer: spec['source-layer'],
        },
      );
    });
    if (fresh.length === 0) return;

    const known = this.#seen.peek();
    const found = new Set(columnOf(fresh, filter.column));
    const all = tally([...known, ...[...found].map((value) => ({ value }))]);
    if (all.length > known.length) this.#seen.value = all;
  }
}
