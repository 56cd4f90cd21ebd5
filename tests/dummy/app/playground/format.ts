/** JSON with each list of plain values on one line. */
export function format(value: unknown): string {
  // A line break in the output is never inside a string.
  return JSON.stringify(value, null, 2).replace(
    /\[\n[^[\]{}]*?\n *\]/g,
    (list) => list.replace(/,\n */g, ', ').replace(/\n */g, ''),
  );
}
