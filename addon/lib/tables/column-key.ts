/** The key that a column has in the rows of a table, however its header is typed. */
export function columnKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .normalize()
    .replace(/[\s_]+/g, '_');
}

/** The key of the column at an index, which may have no name. */
export function keyOfColumn(name: string, index: number): string {
  return columnKey(name) || `column_${index + 1}`;
}
