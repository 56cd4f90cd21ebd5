import type { MapSession } from '../../core/session/map-session';
import type { FilterModel } from '../../core/state/filter-model';
import type { Scalar } from '../../lib/filters/types';
import { keyOf } from '../../lib/filters/values';
import { Checklist } from './checklist';

interface Box {
  value: Scalar;
  /**
   * The box's `checked` when it was first rendered. The boxes that started
   * checked are the filter's default.
   */
  startsChecked: boolean;
  /** The box's `checked` as it was last read or written, which tells the app's changes from ours. */
  bound: boolean;
}

interface CheckboxOwner {
  session: MapSession;
  filter: FilterModel | undefined;
  /** The key is the same for every control of one column of one group. */
  key: string;
}

/**
 * Tracks the checkboxes in a multi-select's block. A box still counts after it
 * stops being rendered.
 */
export class CheckboxSet {
  readonly #control: CheckboxOwner;
  readonly #onDefaultChange: () => void;

  constructor(control: CheckboxOwner, onDefaultChange: () => void) {
    this.#control = control;
    this.#onDefaultChange = onDefaultChange;
  }

  /** The values that start checked. Undefined if every box starts checked. */
  get defaultValue(): Scalar[] | undefined {
    const boxes = [...this.#boxes.values()];
    const checked = boxes.filter(({ startsChecked }) => startsChecked);
    return checked.length < boxes.length
      ? checked.map(({ value }) => value)
      : undefined;
  }

  has(value: Scalar): boolean {
    return this.#checklist?.has(value) ?? true;
  }

  set(value: Scalar, isChecked: boolean): void {
    this.#checklist?.set([value], isChecked);
  }

  /** Takes a box's `checked` argument. A change in it changes the filter. */
  offer(value: Scalar, checked: boolean): void {
    const box = this.#boxes.get(keyOf(value));
    if (!box) {
      this.#boxes.set(keyOf(value), {
        value,
        startsChecked: checked,
        bound: checked,
      });
      if (this.defaultValue) this.#onDefaultChange();
    } else if (box.bound !== checked) {
      box.bound = checked;
      if (this.has(value) !== checked) this.set(value, checked);
    }
  }

  /** Notes that a box's `checked` is about to be given the filter's state. */
  reflect(value: Scalar, checked: boolean): void {
    const box = this.#boxes.get(keyOf(value));
    if (box) box.bound = checked;
  }

  /**
   * The boxes are stored on the map. Otherwise a control that is rendered again
   * would take a person's choices for its default.
   */
  get #boxes(): Map<string | null, Box> {
    const { session, key } = this.#control;
    return session.shared(
      `checkboxes ${key}`,
      () => new Map<string | null, Box>(),
    );
  }

  get #checklist(): Checklist | undefined {
    const filter = this.#control.filter;
    const options = [...this.#boxes.values()].map(({ value }) => value);
    return filter && new Checklist(filter, options);
  }
}
