import { messageOf } from '../../support/errors';
import { isDictionary, type Dictionary } from '../../support/objects';
import { RateLimit } from '../../support/rate-limit';
import type { CartoOptions } from '../types';

const FREE_PLAN_PER_SECOND = 2;
const QUERIES_PER_SECOND = 6;
const BACKOFF_MS = [1000, 2000, 4000, 8000];

interface HandshakeReply {
  layergroupid?: string;
  metadata?: { tilejson?: { vector?: { tiles?: string[] } } };
}

/** Speaks CARTO's Maps and SQL APIs. */
export class CartoClient {
  readonly #base: string;
  readonly #apiKey: string | undefined;
  readonly #handshakes: RateLimit;
  readonly #queries = new RateLimit(QUERIES_PER_SECOND);

  constructor(options: CartoOptions | undefined) {
    this.#base = baseUrl(options);
    this.#apiKey = options?.apiKey;
    this.#handshakes = new RateLimit(
      Math.max(1, options?.handshakesPerSecond ?? FREE_PLAN_PER_SECOND),
    );
  }

  /** Registers a map config, and resolves to its tile URLs. */
  async handshake(config: object, signal: AbortSignal): Promise<string[]> {
    // Without `aggregation=false` CARTO merges points from 100,000 rows on.
    const url = `${this.#base}/api/v1/map?aggregation=false`;
    const { layergroupid, metadata }: HandshakeReply = await this.#post(
      url,
      config,
      this.#handshakes,
      signal,
    );

    const tiles = metadata?.tilejson?.vector?.tiles;
    if (tiles?.length) return tiles.map((tile) => this.#withKey(tile));
    if (!layergroupid) throw new Error('CARTO sent no layergroupid');
    const path = `api/v1/map/${layergroupid}/{z}/{x}/{y}.mvt`;
    return [this.#withKey(`${this.#base}/${path}`)];
  }

  async query<Row>(sql: string, signal: AbortSignal): Promise<Row[]> {
    const body = { q: sql, format: 'json' };
    const { rows } = await this.#post(
      `${this.#base}/api/v2/sql`,
      body,
      this.#queries,
      signal,
    );
    if (!Array.isArray(rows)) throw new Error('CARTO sent no rows');
    return rows as Row[];
  }

  async #post(
    url: string,
    body: object,
    limit: RateLimit,
    signal: AbortSignal,
  ): Promise<Dictionary> {
    for (let attempt = 0; ; attempt++) {
      await limit.turn(signal);
      const response = await fetch(this.#withKey(url), {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(body),
        signal,
      }).catch((cause: unknown) => {
        throw new Error(`CARTO at ${this.#base} did not answer`, { cause });
      });

      const backoff = BACKOFF_MS[attempt];
      if (response.status !== 429 || !backoff) return readReply(response);
      limit.pauseAsAsked(response, backoff);
    }
  }

  #withKey(url: string): string {
    if (!this.#apiKey || /[?&]api_key=/.test(url)) return url;
    const key = encodeURIComponent(this.#apiKey);
    return `${url}${url.includes('?') ? '&' : '?'}api_key=${key}`;
  }
}

function baseUrl(options: CartoOptions | undefined): string {
  const { url, user }: { url?: string; user?: string } = options ?? {};
  // Workers fetch tiles, and cannot resolve a relative URL.
  if (url) return new URL(url, document.baseURI).href.replace(/\/+$/, '');
  if (user && /^[\w-]+$/.test(user)) return `https://${user}.carto.com`;
  throw new Error(
    'a CARTO source needs @carto on the map: { user } or { url }',
  );
}

/** CARTO can report a failure with status 200. */
async function readReply(response: Response): Promise<Dictionary> {
  const reply: unknown = await response.json().catch(() => undefined);
  const errors = isDictionary(reply) && (reply['errors'] ?? reply['error']);
  const reasons = errors ? [errors].flat().map(messageOf).join('; ') : '';
  if (reasons) throw new Error(`CARTO refused the request: ${reasons}`);
  if (!response.ok) throw new Error(`CARTO answered ${response.status}`);
  if (!isDictionary(reply)) throw new Error('CARTO did not answer with JSON');
  return reply;
}
