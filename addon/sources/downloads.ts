import { SharedRequests } from '../support/shared-requests';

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

  /** `data` as a GeoJSON source has it: a URL, which is fetched once, or the thing itself. */
  async geojson(data: unknown, signal: AbortSignal): Promise<unknown> {
    if (typeof data !== 'string') return data;
    return this.#geojson.get(data, signal, async (signal) => {
      const response = await this.#fetch(data, signal);
      return response.json().catch((cause: unknown) => {
        throw new Error(`${data} is not JSON`, { cause });
      }) as Promise<unknown>;
    });
  }

  async bytes(url: string, signal: AbortSignal): Promise<ArrayBuffer> {
    return (await this.#fetch(url, signal)).arrayBuffer();
  }

  async #fetch(given: string, signal: AbortSignal): Promise<Response> {
    const { url = given, ...init } =
      (await this.transformRequest?.(given, 'Source')) ?? {};
    const response = await fetch(url, { ...init, signal });
    if (!response.ok) throw new Error(`${given} answered ${response.status}`);
    return response;
  }
}
