import type { Unsubscribe } from '../support/emitter';
import { cameraCodec } from '../url/codecs';
import {
  formatAddress,
  pairOf,
  parseAddress,
  valuesOf,
  withValues,
} from '../url/query-string';
import type {
  HistoryMode,
  ParamChange,
  ParamStore,
  StoreListener,
} from '../url/types';
import { CAMERA } from '../url/view-params';
import type { RouterAddress } from './router-address';

/** Keeps params in the address bar, with no controller. */
export class AddressStore implements ParamStore {
  readonly #address: RouterAddress;
  #parsed: { url: string; values: Map<string, string> } | undefined;

  constructor(address: RouterAddress) {
    this.#address = address;
  }

  get fragment(): string {
    return parseAddress(this.#address.url).fragment;
  }

  get isBusy(): boolean {
    return this.#address.isMoving;
  }

  read(name: string): string | undefined {
    const { url } = this.#address;
    if (this.#parsed?.url !== url)
      this.#parsed = { url, values: valuesOf(url) };
    return this.#parsed.values.get(name);
  }

  write(
    changes: ParamChange[],
    history: HistoryMode,
    isOurs: (name: string) => boolean,
  ): void {
    const url = this.linkWith(this.#address.url, changes, isOurs);
    this.#address.write(url, history);
  }

  linkWith(
    url: string,
    changes: ParamChange[],
    isOurs: (name: string) => boolean,
  ): string {
    const values = new Map(
      changes.map(({ param, text }) => [param.name, text]),
    );
    const address = withValues(parseAddress(url), values, isOurs);
    // An engine's camera fragment would take over whenever `map` is absent.
    if (values.has(CAMERA) && cameraCodec.parse(address.fragment)) {
      address.fragment = '';
    }
    return formatAddress(address);
  }

  subscribe(listener: StoreListener): Unsubscribe {
    const address = this.#address;
    let visited: string | undefined;

    this.#add(address.takeRequested());
    return address.subscribe({
      leaving: () => listener.leaving(),
      visiting: () => (visited = address.url),
      arrived: ({ isAborted, hasEntry }) => {
        const requested = address.takeRequested();
        const visit = isAborted ? undefined : visited;
        visited = undefined;

        if (hasEntry) this.#add(requested);
        if (visit === undefined) listener.linked(requested, 'named');
        else if (!hasEntry) listener.navigated();
        // The visit was redirected, so the address bar has lost its params.
        else listener.linked(valuesOf(visit), 'all');
        listener.resumed(hasEntry);
      },
    });
  }

  /** Puts a link's params in the URL, where a group that mounts later finds its own. */
  #add(requested: ReadonlyMap<string, string>): void {
    const missing = [...requested]
      .filter(([name]) => this.read(name) === undefined)
      .map(([name, value]) => pairOf(name, value));
    if (missing.length === 0) return;
    const now = parseAddress(this.#address.url);
    const pairs = [...now.pairs, ...missing];
    this.#address.write(formatAddress({ ...now, pairs }), 'replace');
  }
}
