import { set } from '@ember/object';
import type Owner from '@ember/owner';
import type RouterService from '@ember/routing/router-service';
import { cancel, next } from '@ember/runloop';
import type { Unsubscribe } from '../support/emitter';
import type { HistoryMode } from '../url/types';

interface Location {
  getURL(): string;
  setURL(url: string): void;
  replaceURL?(url: string): void;
  formatURL(url: string): string;
}

interface MainRouter {
  location: Location;
  currentURL: string | null;
  setupRouter(): unknown;
}

/**
 * The app's URL, through the router's location and without a transition: so
 * no hook runs, and every location type and rootURL works.
 */
export class RouterAddress {
  readonly router: RouterService;
  readonly #main: MainRouter;
  #isWriting = false;

  constructor(owner: Owner) {
    this.router = owner.lookup('service:router');
    this.#main = owner.lookup('router:main') as MainRouter;
    // A rendering test has no location until this is called.
    this.#main.setupRouter();
  }

  get url(): string {
    return this.#main.location.getURL();
  }

  /** Waits a turn, in which Ember moves a controller's params into the URL. */
  async href(): Promise<string> {
    await new Promise<void>((resolve) => next(() => resolve()));
    return new URL(this.#main.location.formatURL(this.url), location.href).href;
  }

  write(url: string, history: HistoryMode): void {
    const { location } = this.#main;
    if (url === this.url) return;
    this.#isWriting = true;
    try {
      if (history === 'replace' && location.replaceURL)
        location.replaceURL(url);
      else location.setURL(url);
    } finally {
      this.#isWriting = false;
    }
    set(this.#main, 'currentURL', url);
  }

  /**
   * Calls back when the URL may have changed from outside. The router says
   * nothing when only params that it does not know have changed.
   */
  watch(listener: () => void): Unsubscribe {
    const { location } = this.#main;
    if (!location.replaceURL) return this.#watchTestLocation(listener);

    const isHash = location.formatURL('/').startsWith('#');
    const event = isHash ? 'hashchange' : 'popstate';
    globalThis.addEventListener?.(event, listener);
    return () => globalThis.removeEventListener?.(event, listener);
  }

  /** The `none` location has no event, and `visit()` goes through its `setURL`. */
  #watchTestLocation(listener: () => void): Unsubscribe {
    const { location } = this.#main;
    const setURL = location.setURL.bind(location);
    let timer: ReturnType<typeof next> | undefined;

    location.setURL = (url) => {
      setURL(url);
      cancel(timer);
      if (!this.#isWriting) timer = next(listener);
    };
    return () => {
      cancel(timer);
      location.setURL = setURL;
    };
  }
}
