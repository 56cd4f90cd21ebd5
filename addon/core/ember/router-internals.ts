// All that the addon uses of Ember's router beyond its public service.
import { isDestroying } from '@ember/destroyable';
import { set } from '@ember/object';
import type Owner from '@ember/owner';
import { schedule } from '@ember/runloop';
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
  handleURL(url: string): unknown;
  _routerMicrolib?: { activeTransition?: object; currentRouteInfos?: object[] };
  _queryParamsFor(routeInfos: object[]): { qps: { urlKey: string }[] };
}

export interface RouterHooks {
  /** The browser has changed the URL, and the router is about to follow. */
  onVisit(): void;
  /** Runs in place of each of the router's own writes to its location. */
  onWrite(url: string, history: HistoryMode): void;
}

/** Goes through the router's location, so every location type and rootURL works. */
export class RouterInternals {
  readonly #main: MainRouter;
  readonly #write: Record<HistoryMode, (url: string) => void>;

  constructor(owner: Owner, hooks: RouterHooks) {
    const main = (this.#main = owner.lookup('router:main') as MainRouter);
    // A rendering test has no location until this is called.
    main.setupRouter();

    const { location } = main;
    const push = location.setURL.bind(location);
    const replace = location.replaceURL?.bind(location);
    this.#write = { push, replace: replace ?? push };
    location.setURL = (url) => hooks.onWrite(url, 'push');
    if (replace) location.replaceURL = (url) => hooks.onWrite(url, 'replace');

    // The router has no event for a visit that changes none of its own params.
    const handleURL = main.handleURL.bind(main);
    main.handleURL = (url) => {
      hooks.onVisit();
      return handleURL(url);
    };
  }

  get url(): string {
    return this.#main.location.getURL();
  }

  get isTransitioning(): boolean {
    return Boolean(this.#main._routerMicrolib?.activeTransition);
  }

  /** The query params that the active routes' controllers declare, by name in the URL. */
  get declaredNames(): Set<string> {
    const routes = this.#main._routerMicrolib?.currentRouteInfos;
    const params = routes?.length ? this.#main._queryParamsFor(routes).qps : [];
    return new Set(params.map(({ urlKey }) => urlKey));
  }

  href(url: string): string {
    return new URL(this.#main.location.formatURL(url), location.href).href;
  }

  /** Changes the URL without a transition, so that no route hook runs. */
  write(url: string, history: HistoryMode): void {
    if (url !== this.url) this.#write[history](url);
    // A template may have read `currentURL` in the render that is under way.
    schedule('afterRender', () => {
      if (!isDestroying(this.#main)) set(this.#main, 'currentURL', this.url);
    });
  }
}
