import { Batch } from '../support/batch';
import { deepCopy } from '../support/objects';
import type { Runtime } from '../support/runtime';
import { applyPatches } from './apply';
import type { Store } from './live';
import type { Patch } from './types';

export interface DraftHost {
  read(): unknown;
  /** Receives all the writes of one tick together. */
  submit(patches: Patch[]): void;
  onWrite?(): void;
}

/** Collects writes into one batch, and reads as if they were already made. */
export class Draft implements Store {
  readonly #host: DraftHost;
  readonly #batch: Batch;
  #pending: { value: unknown; patches: Patch[] } | undefined;

  constructor(runtime: Pick<Runtime, 'hold'>, host: DraftHost) {
    this.#host = host;
    this.#batch = new Batch(runtime, () => {
      const { patches } = this.#pending!;
      this.#pending = undefined;
      host.submit(patches);
    });
  }

  read(): unknown {
    const current = this.#host.read();
    return this.#pending ? this.#pending.value : current;
  }

  write(patches: Patch[]): void {
    if (patches.length === 0) return;
    const value = applyPatches(this.read(), patches);
    this.#pending ??= { value, patches: [] };
    this.#pending.value = value;
    for (const patch of patches) this.#pending.patches.push(patch);
    this.#batch.request();
    this.#host.onWrite?.();
  }

  assign(value: unknown): void {
    this.write([{ op: 'replace', path: '', value: deepCopy(value) }]);
  }

  flush(): void {
    this.#batch.flush();
  }
}
