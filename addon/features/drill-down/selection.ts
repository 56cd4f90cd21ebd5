import { refuse } from '../../lib/support/errors';
import { isEqual } from '../../lib/support/objects';
import { Cell, type Runtime } from '../../lib/support/runtime';
import type { SelectionMode, SelectionOptions } from './types';

const LIMITS = { none: 0, single: 1, multi: Infinity };

/** Holds the selected ids. They are the app's if it gives `selected`, and otherwise our own. */
export class Selection {
  readonly #options: Cell<SelectionOptions>;
  readonly #chosen: Cell<string[] | undefined>;

  constructor(runtime: Runtime) {
    this.#options = new Cell<SelectionOptions>(runtime, {});
    this.#chosen = new Cell<string[] | undefined>(runtime, undefined);
  }

  get mode(): SelectionMode {
    return this.#options.value.selectionMode ?? 'single';
  }

  get ids(): string[] {
    const { selected } = this.#options.value;
    return selected === undefined
      ? this.#fit(this.#chosen.value ?? this.defaultIds)
      : this.#fit(selected);
  }

  get defaultIds(): string[] {
    return this.#fit(this.#options.value.defaultSelected);
  }

  configure(options: SelectionOptions): void {
    const mode = options.selectionMode ?? 'single';
    if (!Object.hasOwn(LIMITS, mode))
      refuse('@selectionMode', `expected none, single or multi, not "${mode}"`);
    this.#options.value = options;
  }

  /**
   * Asks for these ids, or for the default ones. Returns them if they differ
   * from the current selection.
   */
  choose(given: readonly string[] | undefined): string[] | undefined {
    const ids = this.#fit(given ?? this.defaultIds);
    if (isEqual(ids, this.ids)) return undefined;
    if (this.#options.value.selected === undefined) this.#chosen.value = ids;
    return ids;
  }

  #fit(given: SelectionOptions['selected']): string[] {
    const ids = new Set([given ?? []].flat().map(String));
    return [...ids].slice(0, LIMITS[this.mode]);
  }
}

/** The selection after a click on `id`. */
export function toggled(
  mode: SelectionMode,
  ids: readonly string[],
  id: string,
): string[] {
  if (ids.includes(id)) return ids.filter((other) => other !== id);
  return { none: [], single: [id], multi: [...ids, id] }[mode];
}
