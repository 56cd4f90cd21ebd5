import type { Source, SourceSpec } from '../../config/normal-form';
import type { ServerFilter, SourceProvider } from '../../sources/types';
import { dataError, type JaneError } from '../../support/errors';
import { LatestRequest } from '../../support/request';
import type { Runtime } from '../../support/runtime';

/** A second expiry this soon after a renewal is a real failure. */
const RENEWAL_GAP_MS = 10_000;

interface Question {
  provider: SourceProvider;
  source: SourceSpec;
  filters: ServerFilter[];
}

/** One group's view of a source that a provider must resolve first. */
export class ServedSource {
  readonly sourceId: string;

  readonly #request: LatestRequest<Question, SourceSpec>;
  #provider: SourceProvider | undefined;
  #path = '';
  #needsRefresh = false;
  #renewedAt = -Infinity;

  /** `onSettled` hears whether the tiles on the map are stale. */
  constructor(
    runtime: Runtime,
    sourceId: string,
    onSettled: (wasRefreshed: boolean) => void,
  ) {
    this.sourceId = sourceId;
    this.#request = new LatestRequest(
      runtime,
      ({ provider, ...question }, signal) =>
        provider.resolve({ ...question, signal, refresh: this.#needsRefresh }),
      () => {
        const wasRefreshed = this.#needsRefresh && !this.#request.failure;
        if (wasRefreshed) this.#needsRefresh = false;
        onSettled(wasRefreshed);
      },
    );
  }

  get isPending(): boolean {
    return this.#request.isPending;
  }

  get problem(): JaneError | undefined {
    const { failure } = this.#request;
    return failure && dataError(this.#path, failure.cause);
  }

  /** The last good answer, while the one for this question is fetched. */
  resolve(
    provider: SourceProvider,
    source: Source,
    filters: ServerFilter[],
  ): Source | undefined {
    this.#provider = provider;
    this.#path = source.path;
    this.#request.ask({ provider, source: source.spec, filters });
    const spec = this.#request.value;
    return spec && { ...source, spec };
  }

  /** Whether a tile's failure is one that a new answer will mend. */
  renewAfter(status: number): boolean {
    if (!this.#provider?.isExpired?.(status)) return false;
    if (this.#needsRefresh) return true;
    if (performance.now() - this.#renewedAt < RENEWAL_GAP_MS) return false;
    this.#renewedAt = performance.now();
    this.#needsRefresh = true;
    this.#request.expire();
    return true;
  }

  retry(): void {
    this.#renewedAt = -Infinity;
    this.#request.retry();
  }

  /** A group that is shown again must not flash an answer to an old question. */
  pause(): void {
    this.#request.expire();
    this.#request.value = undefined;
  }
}
