import { shorterComplement } from '../../lib/filters/complement';
import { filteredQuery } from '../../lib/filters/to-sql';
import type { ActiveFilter, ValueCount } from '../../lib/filters/types';
import { unknownName } from '../../lib/support/errors';
import { isList, omit } from '../../lib/support/objects';
import { SharedRequests } from '../../lib/support/shared-requests';
import type {
  ProvidedSource,
  SourceRequest,
  ValuesRequest,
} from '../../core/data/types';
import { CartoClient, fitsHandshake } from './client';
import type { CartoOptions, CartoSource } from './types';
import {
  distinctQuery,
  extentQuery,
  leftOutQuery,
  MOST_VALUES,
  spreadQuery,
} from './value-queries';

const MAP_CONFIG_VERSION = '1.3.1';
/** CARTO forgets a map after two hours without use, and we cannot see its use. */
const HANDSHAKE_LIFETIME_MS = 60 * 60 * 1000;

interface FilteredLayer {
  id: string;
  sql: string;
  filters: ActiveFilter[];
}

/** Turns `cartovector` sources into vector sources, and filters them in SQL. */
export class CartoProvider {
  readonly #client: CartoClient;
  readonly #handshakes = new SharedRequests<string[]>(HANDSHAKE_LIFETIME_MS);
  readonly #queries = new SharedRequests<ValueCount[]>();

  constructor(options: CartoOptions | undefined) {
    this.#client = new CartoClient(options);
  }

  async resolve(request: SourceRequest): Promise<ProvidedSource> {
    const source = request.source as unknown as CartoSource;
    const layers = source['source-layers'].map(({ id, sql }) => ({
      id,
      sql,
      filters: request.filters.filter(({ sourceLayers }) =>
        sourceLayers.includes(id),
      ),
    }));
    let config = mapConfig(source, layers);
    if (!fitsHandshake(config)) {
      const shortened = layers.map(async (layer) => ({
        ...layer,
        filters: await Promise.all(
          layer.filters.map((filter) =>
            this.#shorten(layer.sql, filter, request.signal),
          ),
        ),
      }));
      config = mapConfig(source, await Promise.all(shortened));
    }

    const key = JSON.stringify(config);
    if (request.refresh) this.#handshakes.expire(key);
    const tiles = await this.#handshakes.get(key, request.signal, (signal) =>
      this.#client.handshake(config, signal),
    );
    const options = omit(request.source, ['source-layers', 'buffersize']);
    return { ...options, type: 'vector', tiles };
  }

  async extent(
    request: Pick<ValuesRequest, 'source' | 'sourceLayer' | 'signal'>,
  ): Promise<number[] | undefined> {
    const [row] = await this.#client.query<{ box: number[] }>(
      extentQuery(sqlOf(request)),
      request.signal,
    );
    return row?.box;
  }

  async values(request: ValuesRequest): Promise<ValueCount[]> {
    const { column, purpose, signal } = request;
    const query = (purpose === 'list' ? distinctQuery : spreadQuery)(
      sqlOf(request),
      column,
    );
    const rows = await this.#queries.get(query, signal, (signal) =>
      this.#client.query<ValueCount>(query, signal),
    );
    if (purpose === 'list' && rows.length > MOST_VALUES) {
      throw new Error(
        `"${column}" has more than ${MOST_VALUES} values, too many to list`,
      );
    }
    return rows.map(({ value, count }) => ({ value, count: Number(count) }));
  }

  /** A list's complement, where that is shorter. The SQL API finds it, and takes a query of any length. */
  async #shorten(
    sql: string,
    filter: ActiveFilter,
    signal: AbortSignal,
  ): Promise<ActiveFilter> {
    const kept = filter.value;
    if (!isList(kept)) return filter;
    const rows = await this.#client.query<ValueCount>(
      leftOutQuery(sql, filter, kept.length),
      signal,
    );
    if (rows.length === kept.length) return filter;
    const rest = [...rows.map(({ value }) => value), null];
    return { ...filter, value: shorterComplement(kept, rest) ?? kept };
  }
}

function mapConfig(source: CartoSource, layers: FilteredLayer[]): object {
  return {
    version: MAP_CONFIG_VERSION,
    buffersize: source.buffersize,
    layers: layers.map(({ id, sql, filters }) => ({
      id,
      type: 'mapnik',
      options: { sql: filteredQuery(sql, filters) },
    })),
  };
}

function sqlOf({
  source,
  sourceLayer,
}: Pick<ValuesRequest, 'source' | 'sourceLayer'>): string {
  const layers = (source as unknown as CartoSource)['source-layers'];
  const layer = layers.find(({ id }) => id === (sourceLayer ?? id));
  if (layer) return layer.sql;
  throw new Error(
    unknownName(
      'source-layer',
      sourceLayer!,
      layers.map(({ id }) => id),
    ),
  );
}
