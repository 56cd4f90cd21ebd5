import {
  isFileData,
  type FileData,
  type ReadFile,
} from '../../sources/files/file-source';
import { Emitter } from '../../lib/support/emitter';
import { SharedRequests } from '../../lib/support/shared-requests';
import { publicUrl } from './public-url';

type Request = { url?: string } & RequestInit;

/** The engine option of the same name. */
export type TransformRequest = (
  url: string,
  type: string,
) => Request | Promise<Request> | undefined;

/** Fetches the files that we must read ourselves, the way the engine would. */
export class Downloads {
  transformRequest: TransformRequest | undefined;
  readonly #geojson = new SharedRequests<unknown>();
  readonly #files = new SharedRequests<ReadFile>();
  /** By the key of a file, as several may wait for one. */
  readonly #progress = new Emitter<Record<string, number>>();

  /** `data` as a GeoJSON source has it: a URL, which is fetched once, or the thing itself. */
  async geojson(data: unknown, signal: AbortSignal): Promise<unknown> {
    if (isFileData(data)) return (await this.file(data, signal)).collection;
    if (typeof data !== 'string') return data;
    return this.#geojson.get(data, signal, async (signal) => {
      const response = await this.#fetch(data, signal);
      return response.json().catch((cause: unknown) => {
        throw new Error(`${publicUrl(data)} is not JSON`, { cause });
      }) as Promise<unknown>;
    });
  }

  /** Fetches and reads a file of any format, once. */
  async file(
    data: FileData,
    signal: AbortSignal,
    onProgress?: (fraction: number) => void,
  ): Promise<ReadFile> {
    if ('read' in data) return data.read;
    const { url, options } = data;
    const key = JSON.stringify(data);
    const stop = onProgress && this.#progress.on(key, onProgress);
    const start = async (signal: AbortSignal): Promise<ReadFile> => {
      const [response, { readResponse }] = await Promise.all([
        this.#fetch(url, signal),
        import('../../sources/files/read-response'),
      ]);
      return readResponse(response, url, options, signal, (fraction) =>
        this.#progress.emit(key, fraction),
      );
    };
    return this.#files.get(key, signal, start).finally(stop);
  }

  async blob(
    url: string,
    signal: AbortSignal,
    maxBytes?: number,
  ): Promise<Blob> {
    const [response, { readBody }] = await Promise.all([
      this.#fetch(url, signal),
      import('./read-body'),
    ]);
    return readBody(response, maxBytes);
  }

  async #fetch(given: string, signal: AbortSignal): Promise<Response> {
    const { url = given, ...init } =
      (await this.transformRequest?.(given, 'Source')) ?? {};
    const response = await fetch(url, { ...init, signal });
    if (!response.ok)
      throw new Error(`${publicUrl(given)} answered ${response.status}`);
    return response;
  }
}
