import { Batch } from '../../lib/support/batch';
import type { Unsubscribe } from '../../lib/support/emitter';
import { JaneError } from '../../lib/support/errors';
import type { Runtime, Signal } from '../../lib/support/runtime';
import { clashReason } from './clash';
import type { HistoryMode, Param, ParamChange, ParamStore } from './types';
import { WriteQueue } from './write-queue';

/** The map behind some claims. */
export interface Claimant {
  /** False from the moment that the map starts to be torn down. */
  isLive(): boolean;
  /** True while saved state is put back, which is no step for Back to undo. */
  isRestoring: boolean;
  onClash: (error: JaneError) => void;
}

export interface Claim {
  readonly param: Param;
  readonly claimant: Claimant;
  /** What the store holds, or is about to, in our spelling. */
  synced: string | undefined;
  /** Holds its value for a group that is gone but may return. */
  isRetired: boolean;
  onRelease?: () => void;
}

/** Every param of every map that shares one store. The first claim on a name holds it. */
export class ParamRegistry {
  readonly store: ParamStore;

  readonly #claims = new Map<string, Claim[]>();
  readonly #queue: WriteQueue<Claim>;
  readonly #clashCheck: Batch;
  readonly #changed: Signal;
  readonly #announcement: Batch;
  #newRivals: Claim[] = [];
  #unsubscribe: Unsubscribe | undefined;
  #isApplying = false;

  constructor(runtime: Runtime, store: ParamStore) {
    this.store = store;
    this.#queue = new WriteQueue(runtime, {
      isBusy: () => store.isBusy,
      write: (claims, history) => {
        const changes = this.#changesOf(claims);
        if (changes.length > 0) store.write(changes, history, this.#isOurs);
      },
    });
    this.#changed = runtime.signal();
    // Params are claimed during a render, which may have read them already.
    this.#announcement = new Batch(runtime, () => this.#changed.notify());
    // A map's successor is made before it is torn down, which can take many microtasks.
    this.#clashCheck = new Batch(runtime, () => {
      const release = runtime.hold('URL clash check');
      setTimeout(() => {
        release();
        this.#reportClashes();
      });
    });
  }

  /** Gives the param its value from the store at once. */
  claim(param: Param, claimant: Claimant): Claim {
    this.#unsubscribe ??= this.store.subscribe({
      isOurs: this.#isOurs,
      navigated: (isChanged) => this.#readAgain(isChanged),
      linked: (values, scope) => this.#follow(values, scope),
      leaving: () => this.#queue.flushOverdue(),
      resumed: (hasEntry) => this.#queue.resume(hasEntry),
    });

    const claim = { param, claimant, synced: undefined, isRetired: false };
    const earlier = this.#claims.get(param.name) ?? [];
    const retired = earlier.find(({ isRetired }) => isRetired);
    this.#claims.set(param.name, [...earlier, claim]);
    const text = retired ? retired.synced : this.store.read(param.name);
    // A store that is silent must not undo what was set before the claim.
    if (text === undefined && !param.isDefault()) this.rewrite(claim);
    else this.#apply(claim, text);
    if (this.store.isUnwritten?.(param.name)) this.rewrite(claim);

    if (retired) {
      this.release(retired);
      if (claim.synced !== this.store.read(param.name)) this.rewrite(claim);
    } else if (earlier.length > 0) {
      this.#newRivals.push(claim);
      this.#clashCheck.request();
    }
    return claim;
  }

  /** Its param stays in the store. */
  release(claim: Claim): void {
    const { param, synced, isRetired } = claim;
    const { name } = param;
    if (!isRetired && this.#queue.has(claim) && this.store.isBusy)
      this.store.writeLater?.({ param, text: synced });
    const others = this.#claims.get(name)?.filter((other) => other !== claim);
    if (others?.length) this.#claims.set(name, others);
    else this.#claims.delete(name);
    this.#queue.delete(claim);
    claim.onRelease?.();

    if (this.#claims.size > 0) return;
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  /** Queues a write if the param's state has changed, and says whether it had. */
  sync(claim: Claim): boolean {
    if (this.#isApplying || linkText(claim.param) === claim.synced) {
      return false;
    }
    this.rewrite(
      claim,
      claim.claimant.isRestoring ? 'replace' : claim.param.history,
    );
    return true;
  }

  rewrite(claim: Claim, history: HistoryMode = 'replace'): void {
    this.#note(claim);
    this.#queue.add(claim, history);
  }

  flush(): void {
    this.#queue.flush();
  }

  /** The URL with the changes that are still waiting for the store. */
  link(url: string): string {
    const changes = this.#changesOf([...this.#queue.items]);
    if (changes.length === 0) return url;
    return this.store.linkWith?.(url, changes, this.#isOurs) ?? url;
  }

  /** Makes a template follow what the claims hold. */
  track(): void {
    this.#changed.track();
  }

  readonly #isOurs = (name: string): boolean => this.#claims.has(name);

  #note(claim: Claim): void {
    claim.synced = linkText(claim.param);
    this.#announcement.request();
  }

  #holder(name: string): Claim | undefined {
    return this.#claims.get(name)?.find(({ claimant }) => claimant.isLive());
  }

  #holders(): Claim[] {
    return [...this.#claims.keys()].flatMap((name) => this.#holder(name) ?? []);
  }

  #apply(claim: Claim, text: string | undefined): void {
    this.#isApplying = true;
    try {
      claim.param.apply(text);
    } finally {
      this.#isApplying = false;
    }
    this.#note(claim);
    this.#queue.delete(claim);
  }

  #readAgain(isChanged: (param: Param) => boolean = () => true): void {
    for (const claim of this.#holders()) {
      if (isChanged(claim.param))
        this.#apply(claim, this.store.read(claim.param.name));
    }
  }

  /** Takes a link's values, and queues the whole view, which the router may have dropped. */
  #follow(values: ReadonlyMap<string, string>, scope: 'named' | 'all'): void {
    // A change that is still waiting is newer than the link.
    const settled = this.#holders().filter((claim) => !this.#queue.has(claim));
    for (const claim of settled) {
      const { param, synced } = claim;
      const text = values.get(param.name);
      const isLinked = scope === 'all' || (text ?? synced) !== synced;
      if (isLinked) this.#apply(claim, text);
      if (claim.synced !== synced) this.#queue.add(claim, 'push');
      else if (synced !== undefined || text !== undefined)
        this.#queue.add(claim, 'replace');
    }
  }

  #changesOf(claims: Claim[]): ParamChange[] {
    return claims
      .filter((claim) => claim === this.#holder(claim.param.name))
      .map(({ param, synced }) => ({ param, text: synced }));
  }

  #reportClashes(): void {
    for (const rival of this.#newRivals.splice(0)) {
      const { param, claimant } = rival;
      const holder = this.#holder(param.name);
      const isStillThere = this.#claims.get(param.name)?.includes(rival);
      if (!holder || holder === rival || !isStillThere) continue;

      const hint =
        holder.claimant === claimant
          ? 'Rename one.'
          : 'Give each map its own prefix, such as @url="left".';
      const reason = clashReason(param.name, holder.param.owner, param.owner);
      claimant.onClash(new JaneError('config', `${reason}. ${hint}`));
    }
  }
}

function linkText(param: Param): string | undefined {
  return param.isDefault() ? undefined : param.text();
}
