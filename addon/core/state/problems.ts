import type { JaneError } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import { Cell, type Runtime } from '../../lib/support/runtime';

/** Current errors, by the step that found them. Each is announced once. */
export class Problems {
  readonly #byStep = new Map<string, readonly JaneError[]>();
  readonly #all: Cell<readonly JaneError[]>;
  readonly #announce: (error: JaneError) => void;

  constructor(runtime: Runtime, announce: (error: JaneError) => void) {
    this.#all = new Cell<readonly JaneError[]>(runtime, []);
    this.#announce = announce;
  }

  get all(): readonly JaneError[] {
    return this.#all.value;
  }

  from(step: string): readonly JaneError[] {
    return this.#byStep.get(step) ?? [];
  }

  set(step: string, errors: readonly JaneError[]): void {
    const known = this.from(step).map(({ message }) => message);
    const found = errors.map(({ message }) => message);
    if (isEqual(known, found)) return;

    this.#byStep.set(step, errors);
    this.#all.value = [...this.#byStep.values()].flat();
    for (const error of errors) {
      if (!known.includes(error.message)) this.#announce(error);
    }
  }
}
