import { applyPatches } from '../../lib/patch/apply';
import type { Patch } from '../../lib/patch/types';

/** The page's copy of the spec: what the renderer has, with the patches still on their way. */
export class Mirror {
  #confirmed: unknown;
  #unanswered: Patch[][] = [];
  #expected: unknown;

  constructor(spec: unknown) {
    this.reset(spec);
  }

  get value(): unknown {
    return (this.#expected ??= this.#unanswered.reduce(
      attempt,
      this.#confirmed,
    ));
  }

  reset(spec: unknown): void {
    this.#confirmed = this.#expected = spec;
    this.#unanswered = [];
  }

  sent(patches: Patch[]): void {
    this.#expected = attempt(this.value, patches);
    this.#unanswered.push(patches);
  }

  answered(wasApplied: boolean): void {
    const patches = this.#unanswered.shift() ?? [];
    this.changed(wasApplied ? patches : []);
  }

  changed(patches: Patch[]): void {
    this.#confirmed = applyPatches(this.#confirmed, patches);
    this.#expected = undefined;
  }
}

/**
 * Applies a batch of patches, or skips it if it no longer fits. The renderer
 * will then refuse it too.
 */
function attempt(spec: unknown, patches: Patch[]): unknown {
  try {
    return applyPatches(spec, patches);
  } catch {
    return spec;
  }
}
