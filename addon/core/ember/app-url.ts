import type Owner from '@ember/owner';
import type { ParamStore } from '../url/param-store';
import { AddressStore } from './address-store';
import { appContextOf, perApp } from './app-context';
import { ControllerStore } from './controller-store';
import { RouterAddress } from './router-address';
import type { EmberRuntime } from './runtime';

/** The URL that the maps of one app share. */
class AppUrl {
  readonly #owner: Owner;
  readonly #runtime: EmberRuntime;
  readonly #stores = new WeakMap<object, ParamStore>();
  #address: RouterAddress | undefined;

  constructor(owner: Owner, runtime: EmberRuntime) {
    this.#owner = owner;
    this.#runtime = runtime;
  }

  get address(): RouterAddress {
    return (this.#address ??= new RouterAddress(this.#owner));
  }

  /** A controller's store, or with no `qps` the address bar's. */
  storeFor(qps: object | undefined): ParamStore {
    const { address } = this;
    const store =
      this.#stores.get(qps ?? address) ??
      (qps
        ? new ControllerStore(this.#runtime, address, qps)
        : new AddressStore(this.#runtime, address));
    this.#stores.set(qps ?? address, store);
    return store;
  }
}

export function appUrlOf(owned: object): AppUrl {
  const { runtime } = appContextOf(owned);
  return perApp(owned, 'url', (owner) => new AppUrl(owner, runtime));
}
