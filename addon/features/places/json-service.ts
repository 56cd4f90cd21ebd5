import { configError } from '../../lib/support/errors';
import { RateLimit } from '../../lib/support/rate-limit';
import { SharedRequests } from '../../lib/support/shared-requests';

/** Both Nominatim's and OSRM's public servers allow one request a second. */
const PER_SECOND = 1;

export interface ServiceOptions {
  /** The server's base URL. A query on it, such as a key, goes with every request. */
  endpoint: string;
  /** Defaults to 1. Raise it for a server of your own. */
  requestsPerSecond?: number;
}

/**
 * Requests JSON from one server under a rate limit. Equal requests share one
 * answer, and a request that is aborted while it waits is never sent.
 */
export class JsonService {
  readonly #name: string;
  readonly #base: string;
  readonly #limit: RateLimit;
  readonly #answers = new SharedRequests<unknown>();

  constructor(
    name: string,
    { endpoint, requestsPerSecond = PER_SECOND }: ServiceOptions,
  ) {
    if (!endpoint) throw configError('endpoint', `expected the URL of ${name}`);
    this.#name = name;
    this.#base = endpoint;
    this.#limit = new RateLimit(Math.max(1, requestsPerSecond));
  }

  /** `read` gets any JSON reply, failed or not, and throws to keep it out of the cache. */
  get<Value>(
    path: string,
    params: Record<string, string | undefined>,
    signal: AbortSignal,
    read: (reply: unknown, response: Response) => Value,
  ): Promise<Value> {
    const url = new URL(this.#base, document.baseURI);
    url.pathname = `${url.pathname.replace(/\/+$/, '')}/${path}`;
    for (const [name, value] of Object.entries(params))
      if (value !== undefined) url.searchParams.set(name, value);

    return this.#answers.get(url.href, signal, async (signal) => {
      await this.#limit.turn(signal);
      const response = await fetch(url, { signal }).catch((cause: unknown) => {
        throw new Error(`${this.#name} did not answer`, { cause });
      });
      if (response.status === 429) {
        this.#limit.pauseAsAsked(response, 5000);
        throw new Error(
          `${this.#name} is getting too many requests; try again shortly`,
        );
      }
      const reply: unknown = await response.json().catch(() => {
        throw new Error(
          `${this.#name} answered ${response.status}, and not with JSON`,
        );
      });
      return read(reply, response);
    }) as Promise<Value>;
  }
}
