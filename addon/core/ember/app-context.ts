import { getOwner } from '@ember/owner';
import type Owner from '@ember/owner';
import type { MapSession } from '../session/map-session';
import { DEFAULT_STRINGS, type MapStrings } from '../session/strings';
import type { ColumnReader } from '../data/column-reader';
import { Cell } from '../../lib/support/runtime';
import { LinkQueries } from '../url/link-queries';
import type { ParamStore } from '../url/param-store';
import { AddressStore } from './address-store';
import { ControllerStore } from './controller-store';
import { RouterAddress } from './router-address';
import { EmberRuntime } from './runtime';
import { readSettings, type Settings } from './settings';

const NAME = 'ember-jane-maps:context';

/** The little that the maps of one app have in common: its settings and its URL. */
export class AppContext {
  readonly runtime = new EmberRuntime();
  readonly maps = new Cell<readonly MapSession[]>(this.runtime, []);
  readonly linkQueries = new LinkQueries(this.runtime);
  readonly settings: Settings;
  /** For reading columns where there is no map to ask, by the JSON of their options. */
  readonly columnReaders = new Map<string, ColumnReader>();

  readonly #owner: Owner;
  readonly #stores = new WeakMap<object, ParamStore>();
  #address: RouterAddress | undefined;

  constructor(owner: Owner) {
    this.#owner = owner;
    this.settings = readSettings(owner);
  }

  get address(): RouterAddress {
    return (this.#address ??= new RouterAddress(this.#owner));
  }

  /** A controller's store, or with no `qps` the address bar's. */
  storeFor(qps: object | undefined): ParamStore {
    const { runtime, address } = this;
    const store =
      this.#stores.get(qps ?? address) ??
      (qps
        ? new ControllerStore(runtime, address, qps)
        : new AddressStore(runtime, address));
    this.#stores.set(qps ?? address, store);
    return store;
  }
}

export function appContextOf(owned: object): AppContext {
  const owner = getOwner(owned)!;
  const known = owner.lookup(NAME) as AppContext | undefined;
  if (known) return known;
  const context = new AppContext(owner);
  owner.register(NAME, context, { instantiate: false });
  return context;
}

/** A feature's default words with the app's overrides, for a component that belongs to no map. */
export function stringsOf<Words extends object>(
  owned: object,
  defaults?: Words,
): Words & MapStrings {
  const { strings } = appContextOf(owned).settings;
  return { ...DEFAULT_STRINGS, ...(defaults as Words), ...strings };
}
