import type { Mark } from './types';

/** The rectangle that stands for a fill. */
export const AREA = { width: 20, height: 14 };
const LEAST = { width: 24, height: 18 };

/** The box that holds these marks at their true size. */
export function swatchSize(marks: readonly Mark[]): {
  width: number;
  height: number;
} {
  const extents = (shapes: RegExp): number[] =>
    marks
      .filter(({ shape }) => shapes.test(shape))
      .map(({ size = 0, strokeWidth = 0 }) =>
        Math.ceil(size + 2 * strokeWidth),
      );
  return {
    width: Math.max(LEAST.width, ...extents(/circle/)),
    height: Math.max(LEAST.height, ...extents(/circle|line/)),
  };
}
