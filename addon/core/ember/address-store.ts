import type { Unsubscribe } from '../../lib/support/emitter';
import { cameraCodec } from '../url/codecs';
import {
  formatAddress,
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
  /** What the last link asked for and the router dropped. Only the names that get claimed reach the URL. */
  #requested = new Map<string, string>();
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
    return this.#values.get(name) ?? this.#requested.get(name);
  }

  isUnwritten(name: string): boolean {
    return this.#requested.has(name) && !this.#values.has(name);
  }

  write(
    changes: ParamChange[],
    history: HistoryMode,
    isOurs: (name: string) => boolean,
  ): void {
    const url = this.linkWith(this.#address.url, changes, isOurs);
    this.#address.write(url, history);
    for (const { param } of changes) this.#requested.delete(param.name);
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

    this.#requested = address.takeRequested();
    return address.subscribe({
      keeps: (name) => listener.isOurs(name),
      leaving: () => {
        this.#requested.clear();
        listener.leaving();
      },
      visiting: () => {
        this.#requested.clear();
        visited = address.url;
      },
      arrived: ({ isAborted, hasEntry }) => {
        const requested = address.takeRequested();
        if (visited === undefined || isAborted) {
          this.#requested = new Map([...this.#requested, ...requested]);
          listener.linked(requested, 'named');
        } else if (hasEntry) {
          // The visit was redirected, so the address bar has lost its params.
          this.#requested = valuesOf(visited);
          listener.linked(this.#requested, 'all');
        } else {
          listener.navigated();
        }
        visited = undefined;
        listener.resumed(hasEntry);
      },
    });
  }

  get #values(): ReadonlyMap<string, string> {
    const { url } = this.#address;
    if (this.#parsed?.url !== url)
      this.#parsed = { url, values: valuesOf(url) };
    return this.#parsed.values;
  }
}
