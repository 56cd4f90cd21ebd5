import type Owner from '@ember/owner';
import type RouteInfo from '@ember/routing/route-info';
import type RouterService from '@ember/routing/router-service';
import { cancel, next } from '@ember/runloop';
import type { Unsubscribe } from '../../lib/support/emitter';
import {
  formatAddress,
  hasSameValues,
  parseAddress,
} from '../url/query-string';
import type { HistoryMode } from '../url/types';
import { RouterInternals } from './router-internals';

/** All that the router does from leaving one page to rendering the next, redirects included. */
export interface Move {
  /** The browser began it: Back, Forward, or an edit in the address bar. */
  isVisit: boolean;
  /** It was aborted, and the page is still the one that it began on. */
  isAborted: boolean;
  /** The router chose a history entry, which takes the map's changes too. */
  hasEntry: boolean;
}

export interface MoveListener {
  /** Whether this param is a map's, and so outlasts a transition. */
  keeps?(name: string): boolean;
  /** A transition has begun, and the current history entry is about to be left. */
  leaving?(): void;
  /** The browser has changed the URL, and the router is about to follow. */
  visiting(): void;
  /** The move is over and its page has rendered. */
  arrived(move: Move): void;
}

/**
 * Shares the app's URL between the router and the maps. They take turns: the
 * maps write nothing while the router moves, and catch up when it arrives.
 */
export class RouterAddress {
  readonly #router: RouterService;
  readonly #internals: RouterInternals;
  readonly #listeners = new Set<MoveListener>();
  #move: Move | undefined;
  #timer: ReturnType<typeof next> | undefined;
  /** The URL of the page that is showing. During a visit, the address bar is ahead of it. */
  #shown: string;
  #destination: RouteInfo | null | undefined;
  /** How to record the URL that Ember is about to make from a controller's params. */
  #expected: HistoryMode | undefined;
  /** True while the action that added the current entry may still start a transition. */
  #isEntryOpen = false;
  #action: Promise<unknown> | undefined;

  constructor(owner: Owner) {
    const router = (this.#router = owner.lookup('service:router'));
    this.#internals = new RouterInternals(owner, {
      onVisit: () => this.#onVisit(),
      onWrite: (url, history) => this.#onRouterWrite(url, history),
    });
    this.#shown = this.url;
    this.#destination = router.currentRoute;
    if (this.#internals.isTransitioning) this.#begin();

    router.on('routeWillChange', () => {
      if (!this.#move) for (const each of this.#listeners) each.leaving?.();
      this.#begin();
    });
    router.on('routeDidChange', ({ to, isAborted }) => {
      this.#destination = isAborted ? undefined : to;
      this.#begin().isAborted = isAborted && !this.isInSubstate;
    });
  }

  get url(): string {
    return this.#internals.url;
  }

  get isMoving(): boolean {
    // The hash location tells the router of a visit a moment after the URL changes.
    const isOffPage =
      parseAddress(this.url).path !== parseAddress(this.#shown).path;
    return Boolean(this.#move) || this.#internals.isTransitioning || isOffPage;
  }

  /** Whether the page is an error or loading substate, which has no URL of its own. */
  get isInSubstate(): boolean {
    const { currentRouteName: name, rootURL } = this.#router;
    return (
      /(^|[._])(error|loading)$/.test(name ?? '') &&
      this.#router.recognize(rootURL + this.url.slice(1))?.name !== name
    );
  }

  subscribe(listener: MoveListener): Unsubscribe {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  write(url: string, history: HistoryMode): void {
    const addsEntry = history === 'push' && url !== this.url;
    this.#internals.write(url, history);
    this.#shown = this.url;
    if (addsEntry) this.#openEntry();
  }

  /** Call before setting a controller's params. Left alone, Ember would always add an entry. */
  expect(history: HistoryMode): void {
    if (this.#expected !== 'push') this.#expected = history;
    this.#checkSoon();
  }

  /** Until `action` settles, a transition shares the entry that the map adds for it. */
  extendAction(action: Promise<unknown>): void {
    this.#action = action;
    this.#isEntryOpen = false;
    void action.finally(() => {
      if (this.#action === action) this.#action = undefined;
      this.#checkSoon();
    });
  }

  /** The params that the last link asked for and no controller declares. They are given once. */
  takeRequested(): Map<string, string> {
    const requested = new Map<string, string>();
    if (!this.#destination || this.#internals.isTransitioning) return requested;
    const declared = this.#internals.declaredNames;
    for (const [name, value] of Object.entries(this.#destination.queryParams))
      if (typeof value === 'string' && !declared.has(name))
        requested.set(name, value);
    this.#destination = undefined;
    return requested;
  }

  /** Waits a turn, in which Ember moves a controller's params into the URL. */
  async href(amend: (url: string) => string): Promise<string> {
    await new Promise<void>((resolve) => next(() => resolve()));
    return this.#internals.href(amend(this.url));
  }

  #begin(): Move {
    this.#checkSoon();
    return (this.#move ??= {
      isVisit: false,
      isAborted: false,
      hasEntry: false,
    });
  }

  #onVisit(): void {
    Object.assign(this.#begin(), { isVisit: true, hasEntry: false });
    this.#isEntryOpen = false;
    this.#expected = undefined;
    for (const listener of this.#listeners) listener.visiting();
  }

  #onRouterWrite(url: string, asked: HistoryMode): void {
    const move = this.#move;
    if (!move || this.#listeners.size === 0)
      return this.#internals.write(url, asked);

    const amended = this.#withKept(url);
    if (amended !== undefined && this.#expected) {
      return this.write(amended, asked === 'push' ? this.#expected : asked);
    }
    move.hasEntry ||= amended !== this.url || asked === 'replace';
    this.#internals.write(
      amended ?? url,
      this.#isEntryOpen ? 'replace' : asked,
    );
    this.#isEntryOpen = false;
  }

  /**
   * Puts back the maps' params, so that dropping them adds no entry. A map's
   * own change drops nothing at all. Undefined for a URL on another path.
   */
  #withKept(url: string): string | undefined {
    const [now, wanted] = [parseAddress(this.url), parseAddress(url)];
    if (now.path !== wanted.path) return undefined;
    const declared = this.#internals.declaredNames;
    const isKept = (name: string): boolean =>
      Boolean(this.#expected) ||
      [...this.#listeners].some((listener) => listener.keeps?.(name));
    const pairs = [
      ...now.pairs.filter(({ name }) => !declared.has(name) && isKept(name)),
      ...wanted.pairs,
    ];
    if (hasSameValues(pairs, now.pairs)) return this.url;
    return formatAddress({ ...(this.#expected ? now : wanted), pairs });
  }

  #openEntry(): void {
    // A second entry comes from another action.
    if (this.#isEntryOpen) this.#action = undefined;
    this.#isEntryOpen = true;
    this.#checkSoon();
  }

  /** The check waits for the render, which shows whether a map is still on the page. */
  #checkSoon(): void {
    cancel(this.#timer);
    this.#timer = next(() => {
      if (this.#internals.isTransitioning) return;
      this.#isEntryOpen &&= Boolean(this.#action);
      this.#expected = undefined;
      if (this.#move) this.#arrive(this.#move);
    });
  }

  #arrive(move: Move): void {
    this.#move = undefined;
    // When Back is aborted, Ember leaves the address bar on the page that it refused.
    if (move.isVisit && move.isAborted && this.#listeners.size > 0)
      this.#internals.write(this.#shown, 'push');
    this.#shown = this.url;
    for (const listener of [...this.#listeners]) listener.arrived(move);
  }
}
