import type { FilterModel } from '../../core/state/filter-model';
import { readPeriod } from '../../lib/dates/read-date';
import type { Axis } from '../../lib/filters/axis';
import { firstDayOf, lastDayOf } from '../../lib/filters/days';
import type { Range } from '../../lib/filters/types';

export type End = 'from' | 'to';

/** When play starts from the whole range, each frame shows this fraction of it. */
const PLAY_WINDOW = 0.1;
const MOST_FRAMES = 120;

/** A range filter seen as two handles on an axis. */
export class TimelineRange {
  readonly axis: Axis;
  readonly range: Range;
  readonly from: number;
  readonly to: number;
  readonly #filter: FilterModel;

  constructor(filter: FilterModel, axis: Axis) {
    this.#filter = filter;
    this.axis = axis;
    const { from, to } = (filter.value as Range | null) ?? {};
    // A link may give bare years, which the filter keeps as numbers.
    const asDay = (
      end: Range['from'],
      dayOf: (period: string) => string,
    ): Range['from'] => {
      const period = axis.unit && readPeriod(end);
      return period ? dayOf(period) : end;
    };
    this.range = { from: asDay(from, firstDayOf), to: asDay(to, lastDayOf) };
    this.from = this.#clamp(axis.stepOf(this.range.from) ?? 0);
    this.to = this.#clamp(axis.stepOf(this.range.to) ?? axis.last);
  }

  /** The value of one end. For an open end, it is that end of the axis. */
  valueAt(end: End): string | number {
    return (
      this.range[end] ??
      (end === 'from' ? this.axis.start(0) : this.axis.end(this.axis.last))
    );
  }

  /** Moves one handle to a step. The other end keeps its exact value, and the handles cannot cross. */
  move(end: End, step: number): void {
    const target =
      end === 'from' ? Math.min(step, this.to) : Math.max(step, this.from);
    const moved = this.#clamp(target);
    if (moved === this[end]) return;
    const steps = { from: this.from, to: this.to, [end]: moved };
    const other = end === 'from' ? 'to' : 'from';
    const range = this.#rangeOf(steps.from, steps.to);
    const kept = this.range[other] ?? range?.[other];
    const exact = range && { ...range, [other]: kept };
    this.#filter.set(exact && isInOrder(exact) ? exact : range);
  }

  /** Sets one end from typed text, and returns whether that was accepted. Empty text opens the end. */
  type(end: End, text: string): boolean {
    const value =
      text === '' || this.axis.unit ? text || undefined : Number(text);
    const range = { ...this.range, [end]: value };
    if (!isInOrder(range)) return false;
    this.#filter.set(range);
    return true;
  }

  /** Goes to the first frame, unless a window is already part of the way along. */
  rewind(): void {
    const { last } = this.axis;
    if (this.to < last) return;
    const width =
      this.from === 0 ? Math.floor(last * PLAY_WINDOW) : this.to - this.from;
    this.#filter.set(this.#rangeOf(0, width));
  }

  /** Slides the window on by a frame, and says whether there was room. */
  advance(): boolean {
    const { last } = this.axis;
    const stride = Math.min(Math.ceil(last / MOST_FRAMES), last - this.to);
    if (stride > 0)
      this.#filter.set(this.#rangeOf(this.from + stride, this.to + stride));
    return stride > 0;
  }

  /**
   * The range between two steps. An end of the axis that came from the data is
   * left open, as there may be more data beyond it.
   */
  #rangeOf(from: number, to: number): Range | null {
    const { axis } = this;
    const { min, max } = this.#filter.definition;
    if (from === 0 && to === axis.last) return null;
    return {
      from: from === 0 && min === undefined ? undefined : axis.start(from),
      to: to === axis.last && max === undefined ? undefined : axis.end(to),
    };
  }

  #clamp(step: number): number {
    return Math.max(0, Math.min(step, this.axis.last));
  }
}

function isInOrder({ from, to }: Range): boolean {
  return from === undefined || to === undefined || from <= to;
}
