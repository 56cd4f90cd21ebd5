import type { CartoSource } from '../../config/types';
import { omit } from '../../support/objects';
import { SharedRequests } from '../../support/shared-requests';
import type { CartoOptions, ProvidedSource, SourceRequest } from '../types';
import { CartoClient } from './client';

const MAP_CONFIG_VERSION = '1.3.1';

/** Turns `cartovector` sources into vector sources. */
export class CartoSources {
  readonly #client: CartoClient;
  readonly #handshakes = new SharedRequests<string[]>();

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
        options: { sql },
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
}
