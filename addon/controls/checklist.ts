import type { Scalar } from '../filters/types';
import { distinct, keyOf } from '../filters/values';
import { includesAll, type FilterModel } from '../state/filter-model';

/** A multi-select filter seen as checkboxes. With no filter, all are checked. */
export class Checklist {
  readonly #filter: FilterModel;
  readonly #options: readonly Scalar[];
  readonly #checked: ReadonlySet<string | null> | undefined;

  constructor(filter: FilterModel, options: readonly Scalar[]) {
    const value = filter.value as Scalar[] | null;
    this.#filter = filter;
    this.#options = options;
    this.#checked = value ? new Set(value.map(keyOf)) : undefined;
  }

  has(value: Scalar): boolean {
    return this.#checked?.has(keyOf(value)) ?? true;
  }

  set(values: readonly Scalar[], isChecked: boolean): void {
    const changed = new Set(values.map(keyOf));
    // A link may name values that are not offered; they stay until all are checked.
    const known = distinct([
      ...this.#options,
      ...((this.#filter.value as Scalar[] | null) ?? []),
    ]);
    const checked = known.filter((value) =>
      changed.has(keyOf(value)) ? isChecked : this.has(value),
    );
    this.#filter.set(includesAll(checked, this.#options) ? null : checked);
  }
}
