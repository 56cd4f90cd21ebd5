import type { Axis } from './axis';
import type { ValueCount } from './types';

const MOST_BARS = 60;

export interface Bar {
  firstStep: number;
  lastStep: number;
  /** The height runs from 0 to 1, where 1 is the tallest bar. */
  height: number;
}

/** Sums the counts into bars along the axis. The result is empty when the counts are not known. */
export function histogram(axis: Axis, counts: readonly ValueCount[]): Bar[] {
  const width = Math.ceil((axis.last + 1) / MOST_BARS);
  const totals = new Array<number>(Math.ceil((axis.last + 1) / width)).fill(0);
  for (const { value, count = 0 } of counts) {
    const step = axis.stepOf(value) ?? -1;
    if (step >= 0 && step <= axis.last)
      totals[Math.floor(step / width)]! += count;
  }

  const tallest = Math.max(...totals);
  if (tallest === 0) return [];
  return totals.map((total, index) => ({
    firstStep: index * width,
    lastStep: Math.min((index + 1) * width - 1, axis.last),
    height: total / tallest,
  }));
}
