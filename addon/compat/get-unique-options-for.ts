import Helper from '@ember/component/helper';
import { BUILT_INS } from '../assembly/built-ins';
import { idOf } from '../core/config/collection';
import { appContextOf } from '../core/ember/app-context';
import type { Scalar } from '../lib/filters/types';
import { optionSources } from './option-sources';
import { sessionOf, type MapSession } from '../core/session/map-session';
import type { MapHandle } from '../core/session/types';
import { ColumnReader } from '../core/data/column-reader';
import { Downloads } from '../core/data/downloads';
import { Providers } from '../core/data/providers';
import type { Readers } from '../core/config/readers';
import type { CartoOptions } from '../sources/carto/index';
import { dataError, type JaneError } from '../lib/support/errors';
import { LatestRequest } from '../lib/support/request';

/** The list is empty until the values arrive. */
export type UniqueOptions = readonly Scalar[] & {
  isPending: boolean;
  error: JaneError | undefined;
  retry: () => void;
};

export interface GetUniqueOptionsForSignature {
  Args: {
    /** `from` is SQL, GeoJSON, or the config of a group or a source. */
    Positional: [column: string, from: string | object | undefined];
    /**
     * These say which CARTO account to ask. The default is that of a map on the
     * page, or of the app's config.
     */
    Named: { map?: MapHandle; carto?: CartoOptions };
  };
  Return: UniqueOptions;
}

interface Question {
  column: string;
  from: unknown;
  reader: ColumnReader;
  session: MapSession | undefined;
  builtIns: Readers;
}

/** The sorted, distinct values of a column. */
export default class GetUniqueOptionsFor extends Helper<GetUniqueOptionsForSignature> {
  readonly #context = appContextOf(this);
  readonly #settled = this.#context.runtime.signal();
  readonly #request = new LatestRequest(
    this.#context.runtime,
    readOptions,
    () => this.#settled.notify(),
  );

  override compute(
    [column, from]: GetUniqueOptionsForSignature['Args']['Positional'],
    { map, carto }: GetUniqueOptionsForSignature['Args']['Named'],
  ): UniqueOptions {
    const request = this.#request;
    const session = map ? sessionOf(map) : this.#likelyMap(from);
    const reader = (!carto && session?.columns) || this.#readerFor(carto);
    const builtIns = session?.host.builtIns ?? BUILT_INS;
    this.#settled.track();
    if (from) request.ask({ column, from, reader, session, builtIns });

    const { isPending, failure, value } = request;
    return Object.assign(
      from && !isPending && !failure ? [...(value ?? [])] : [],
      {
        isPending,
        error:
          failure &&
          dataError(`get-unique-options-for "${column}"`, failure.cause),
        retry: () => {
          request.expire();
          this.#settled.notify();
        },
      },
    );
  }

  override willDestroy(): void {
    super.willDestroy();
    this.#request.expire();
  }

  /** Helpers that ask the same CARTO share a reader, and so its answers. */
  #readerFor(carto = this.#context.settings.carto): ColumnReader {
    const { columnReaders } = this.#context;
    const key = JSON.stringify(carto ?? null);
    if (!columnReaders.has(key)) {
      const { sources } = BUILT_INS;
      const providers = new Providers(sources);
      providers.configure({ carto }, this.#context.settings);
      columnReaders.set(
        key,
        new ColumnReader(providers, new Downloads(sources)),
      );
    }
    return columnReaders.get(key)!;
  }

  #likelyMap(from: unknown): MapSession | undefined {
    const maps = this.#context.maps.value;
    const id = idOf(from);
    return (
      maps.find(({ state }) => id && state.findGroup(id)) ??
      maps.find(({ planner }) => planner.providers.isSetUp('cartovector'))
    );
  }
}

async function readOptions(
  { column, from, reader, session, builtIns }: Question,
  signal: AbortSignal,
): Promise<Scalar[]> {
  const sources = await optionSources(
    from,
    column,
    builtIns,
    session?.state.sources,
    signal,
  );
  if (!sources.every((source) => reader.canRead(source))) {
    throw new Error('tiles cannot be listed; it reads GeoJSON and SQL');
  }
  const counts = await reader.read(
    sources,
    { column, purpose: 'list' },
    signal,
  );
  return counts.map(({ value }) => value);
}
