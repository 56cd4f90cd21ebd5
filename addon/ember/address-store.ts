import type Transition from '@ember/routing/transition';
import { cancel, next } from '@ember/runloop';
import type { Unsubscribe } from '../support/emitter';
import { CAMERA } from '../url/view-params';
import { cameraCodec } from '../url/codecs';
import {
  formatAddress,
  parseAddress,
  withValues,
  type Address,
} from '../url/query-string';
import type {
  HistoryMode,
  ParamChange,
  ParamStore,
  StoreListener,
} from '../url/types';
import type { RouterAddress } from './router-address';

interface Destination {
  queryParams: Readonly<Record<string, unknown>>;
}

/** Keeps params in the address bar, with no controller. */
export class AddressStore implements ParamStore {
  readonly #address: RouterAddress;
  readonly #handled = new WeakSet<Destination>();
  #parsed: { url: string; values: Map<string, string> } | undefined;
  /** The URL as of our last read or write, or the router's last transition. */
  #known = '';

  constructor(address: RouterAddress) {
    this.#address = address;
  }

  get fragment(): string {
    return this.#current.fragment;
  }

  read(name: string): string | undefined {
    const { url } = this.#address;
    if (this.#parsed?.url !== url) {
      const { pairs } = parseAddress(url);
      this.#parsed = {
        url,
        values: new Map(pairs.map((p) => [p.name, p.value])),
      };
    }
    return this.#parsed.values.get(name);
  }

  write(
    changes: ParamChange[],
    history: HistoryMode,
    isOurs: (name: string) => boolean,
  ): void {
    if (this.#isLeavingPath) return;
    const values = new Map(
      changes.map(({ param, text }) => [param.name, text]),
    );
    const address = withValues(this.#current, values, isOurs);
    // An engine's camera fragment would take over whenever `map` is absent.
    if (values.has(CAMERA) && cameraCodec.parse(address.fragment)) {
      address.fragment = '';
    }
    this.#address.write(formatAddress(address), history);
    this.#known = this.#address.url;
  }

  subscribe(listener: StoreListener): Unsubscribe {
    const { router } = this.#address;
    let restore: ReturnType<typeof next> | undefined;

    // After the render, which shows whether the map is still on the page.
    const later = (tell: () => void): void => {
      cancel(restore);
      restore = next(tell);
    };

    const onUrlChange = (): void => {
      if (this.#address.url === this.#known || this.#isLeavingPath) return;
      this.#known = this.#address.url;
      cancel(restore);
      listener.navigated();
    };

    const onTransition = (transition: Transition): void => {
      const requested = this.#droppedOnWayTo(transition.to);
      // With no URL method, the browser changed the URL and the router followed.
      const isBrowsers = !(transition as { urlMethod?: unknown }).urlMethod;
      if (isBrowsers && !this.#isLeavingPath) return onUrlChange();
      this.#known = this.#address.url;
      later(() =>
        isBrowsers ? listener.navigated() : listener.dropped(requested),
      );
    };

    this.#known = this.#address.url;
    const requested = this.#droppedOnWayTo(router.currentRoute);
    if (requested.size > 0) later(() => listener.dropped(requested));
    const stopWatching = this.#address.watch(onUrlChange);
    router.on('routeDidChange', onTransition);

    return () => {
      cancel(restore);
      stopWatching();
      router.off('routeDidChange', onTransition);
    };
  }

  /** The browser is on another path, which may be another page's, and the router is yet to follow. */
  get #isLeavingPath(): boolean {
    return this.#current.path !== parseAddress(this.#known).path;
  }

  get #current(): Address {
    return parseAddress(this.#address.url);
  }

  /** What a link asked for and the router left out. Given once per transition. */
  #droppedOnWayTo(to: Destination | null | undefined): Map<string, string> {
    const dropped = new Map<string, string>();
    if (!to || this.#handled.has(to)) return dropped;
    this.#handled.add(to);
    for (const [name, value] of Object.entries(to.queryParams)) {
      const isText = ['string', 'number', 'boolean'].includes(typeof value);
      if (isText && this.read(name) === undefined) {
        dropped.set(name, String(value));
      }
    }
    return dropped;
  }
}
