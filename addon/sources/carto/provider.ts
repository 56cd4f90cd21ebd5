import type { CartoSource } from '../../config/types';
import { filteredQuery } from '../../filters/to-sql';
import type { ValueCount } from '../../filters/types';
import { unknownName } from '../../support/errors';
import { omit } from '../../support/objects';
import { SharedRequests } from '../../support/shared-requests';
import type {
  CartoOptions,
  ProvidedSource,
  SourceRequest,
  ValuesRequest,
} from '../types';
import { CartoClient } from './client';
import {
  distinctQuery,
  extentQuery,
  MOST_VALUES,
  spreadQuery,
} from './value-queries';

const MAP_CONFIG_VERSION = '1.3.1';

/** Turns `cartovector` sources into vector sources, and filters them in SQL. */
export class CartoProvider {
  readonly #client: CartoClient;
  readonly #handshakes = new SharedRequests<string[]>();
  readonly #queries = new SharedRequests<ValueCount[]>();

  constructor(options: CartoOptions | undefined) {
    this.#client = new CartoClient(options);
  }

  async resolve(request: SourceRequest): Promise<ProvidedSource> {
    const source = request.source as unknown as CartoSource;
    const config = {
      version: MAP_CONFIG_VERSION,
      buffersize: source.buffersize,
      layers: source['source-layers'].map(({ id, sql }) => ({
        id,
        type: 'mapnik',
        options: {
          sql: filteredQuery(
            sql,
            request.filters.filter(({ sourceLayers }) =>
              sourceLayers.includes(id),
            ),
          ),
        },
      })),
    };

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
