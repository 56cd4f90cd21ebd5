import type { Box } from '../types';
import type { Row } from './legend-rows';
import type { Shape } from './shapes';

export interface Columns {
  width: number;
  gap: number;
}

/** Fills the columns of a box from the left, and hands back the rows that did not fit. */
export function flow(
  rows: readonly Row[],
  box: Box,
  { width, gap }: Columns,
): { placed: (() => Shape[])[]; rest: Row[] } {
  const placed: (() => Shape[])[] = [];
  const count = Math.max(
    1,
    Math.floor((box.width + gap + 0.01) / (width + gap)),
  );
  let next = 0;

  for (let column = 0; column < count && next < rows.length; column++) {
    const x = box.x + column * (width + gap);
    let used = 0;
    const place = (row: Row): void => {
      const y = box.y + used;
      placed.push(() => row.draw([x, y]));
      used += row.height;
    };
    const { reminder } = rows[next]!;
    if (reminder) place(reminder);
    // Every column takes at least one row, however tall, so that the loop ends.
    place(rows[next++]!);

    while (next < rows.length && used + needs(rows, next) <= box.height) {
      used += rows[next]!.gap ?? 0;
      place(rows[next++]!);
    }
  }
  return { placed, rest: rows.slice(next) };
}

/**
 * The height that a row needs. A heading also needs room for the row under it,
 * so that the two stay together.
 */
function needs(rows: readonly Row[], index: number): number {
  const row = rows[index];
  if (!row) return 0;
  const own = (row.gap ?? 0) + row.height;
  return row.isHeading ? own + needs(rows, index + 1) : own;
}
