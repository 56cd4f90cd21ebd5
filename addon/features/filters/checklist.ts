import { includesAll, type FilterModel } from '../../core/state/filter-model';
import { shorterComplement, without } from '../../lib/filters/complement';
import type { Scalar } from '../../lib/filters/types';
import { distinct, isExclusion, keyOf } from '../../lib/filters/values';

/** Presents a multi-select filter as checkboxes. While the filter has no value, all are checked. */
export class Checklist {
  readonly #filter: FilterModel;
  readonly #options: readonly Scalar[];
  /** The values that the filter names, and whether those are the checked ones. */
  readonly #named: ReadonlySet<string | null>;
  readonly #namesChecked: boolean;

  constructor(filter: FilterModel, options: readonly Scalar[]) {
    const stated = filter.stated ?? { except: [] };
    const named = isExclusion(stated) ? stated.except : (stated as Scalar[]);
    this.#filter = filter;
    this.#options = options;
    this.#named = new Set(named.map(keyOf));
    this.#namesChecked = !isExclusion(stated);
  }

  has(value: Scalar): boolean {
    return this.#named.has(keyOf(value)) === this.#namesChecked;
  }

  set(values: readonly Scalar[], isChecked: boolean): void {
    const filter = this.#filter;
    const { stated, value } = filter;
    const found = filter.found.value;
    // The filter stays an exclusion, as a list could not name the values that
    // have not been found yet.
    if (isExclusion(stated) && !found?.isWhole) {
      const rest = without(stated.except, values);
      const except = isChecked ? rest : [...rest, ...values];
      return filter.set(except.length > 0 ? { except } : null);
    }

    const changed = new Set(values.map(keyOf));
    // A link may name values that are not offered; they stay until all are checked.
    const known = distinct([
      ...this.#options,
      ...((value as Scalar[] | null) ?? []),
    ]);
    const checked = known.filter((value) =>
      changed.has(keyOf(value)) ? isChecked : this.has(value),
    );
    if (includesAll(checked, this.#options)) return filter.set(null);

    const keepsUnseen =
      stated === null && found?.isWhole === false && !filter.definition.values;
    filter.set((keepsUnseen && shorterComplement(checked, known)) || checked);
  }
}
