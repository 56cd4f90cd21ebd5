import type Transition from '@ember/routing/transition';
import { cancel, next } from '@ember/runloop';
import { formatAddress, parseAddress, type Address } from '../url/query-string';
import type { HistoryMode } from '../url/types';
import type { RouterAddress } from './router-address';

/**
 * Setting a controller's param makes Ember rewrite the URL. Left alone it would
 * always push, which only a route can turn off, and drop undeclared params.
 */
export class TransitionSteering {
  readonly #address: RouterAddress;
  #history: HistoryMode | undefined;
  #timer: ReturnType<typeof next> | undefined;

  constructor(address: RouterAddress) {
    this.#address = address;
  }

  /** Call before setting. Params that `isManaged` rejects are put back afterwards; says whether there are any. */
  expect(history: HistoryMode, isManaged: (name: string) => boolean): boolean {
    const isExpecting = this.#history !== undefined;
    if (this.#history !== 'push') this.#history = history;
    if (isExpecting) return false;

    const before = parseAddress(this.#address.url);
    const pairs = before.pairs.filter(({ name }) => !isManaged(name));
    this.#address.router.on('routeWillChange', this.#steer);
    this.#timer = next(() => {
      this.stop();
      this.#putBack({ ...before, pairs });
    });
    return pairs.length > 0;
  }

  stop(): void {
    if (this.#history === undefined) return;
    this.#history = undefined;
    cancel(this.#timer);
    this.#address.router.off('routeWillChange', this.#steer);
  }

  readonly #steer = (transition: Transition): void => {
    const { queryParamsOnly } = transition as { queryParamsOnly?: boolean };
    if (queryParamsOnly && this.#history === 'replace')
      transition.method('replace');
  };

  #putBack({ path, pairs }: Address): void {
    const now = parseAddress(this.#address.url);
    const lost = pairs.filter(
      (pair) => !now.pairs.some(({ name }) => name === pair.name),
    );
    if (now.path !== path || lost.length === 0) return;
    this.#address.write(
      formatAddress({ ...now, pairs: [...lost, ...now.pairs] }),
      'replace',
    );
  }
}
