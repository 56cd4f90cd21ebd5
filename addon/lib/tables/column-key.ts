/** The key that a column has in the rows of a table, however its header is typed. */
export function columnKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .normalize()
    .replace(/[\s_]+/g, '_');
}
