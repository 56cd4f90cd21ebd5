import { keyIn } from './cells';
import { KeyIndex } from './matcher';
import type { JoinRow } from './types';

/** A table's rows by their keys. Of rows with one key, the last counts. */
export class RowIndex {
  readonly rows = new Map<string, JoinRow>();
  readonly keys = new KeyIndex();
  readonly duplicates = new Set<string>();

  add(row: JoinRow, keyColumn: string): void {
    const key = keyIn(row, keyColumn);
    if (key === undefined) return;
    if (this.rows.has(key)) this.duplicates.add(key);
    this.rows.set(key, row);
    this.keys.add(key);
  }
}
