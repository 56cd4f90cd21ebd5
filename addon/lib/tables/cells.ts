import type { Pacer } from '../support/pacer';
import type { Cells, Value } from './types';

/** Decoding refuses text that holds this character, so no cell does. */
const SEPARATOR = '\0';
const BLOCK = 256;

/**
 * A column of text, joined into one string for each block of rows. A string for
 * each short cell would take several times the memory of the file.
 */
export class PackedCells implements Cells {
  length = 0;
  readonly #blocks: string[] = [];
  #unfinished: string[] = [];
  /** The block that was read last, which makes reading rows in order quick. */
  #open: { index: number; cells: string[] } | undefined;

  push(cell: string): void {
    this.length++;
    if (this.#unfinished.push(cell) < BLOCK) return;
    this.#blocks.push(this.#unfinished.join(SEPARATOR));
    this.#unfinished = [];
  }

  at(place: number): string | undefined {
    const row = place < 0 ? place + this.length : place;
    if (row < 0 || row >= this.length) return undefined;
    const index = Math.floor(row / BLOCK);
    const block = this.#blocks[index];
    if (block === undefined) return this.#unfinished[row % BLOCK];
    if (this.#open?.index !== index)
      this.#open = { index, cells: block.split(SEPARATOR) };
    return this.#open.cells[row % BLOCK];
  }
}

/** Visits a column's cells until `visit` returns false. Resolves to true if it reached the end. */
export async function eachCell(
  cells: Cells,
  pacer: Pacer,
  visit: (cell: Value, row: number) => boolean | void,
): Promise<boolean> {
  for (let row = 0; row < cells.length; row++) {
    if (visit(cells.at(row) ?? null, row) === false) return false;
    if ((row + 1) % BLOCK === 0) await pacer.rest(row / cells.length);
  }
  return true;
}

/** A column as a list that can be changed, which is the column itself if it is one already. */
export async function listOf(cells: Cells, pacer: Pacer): Promise<Value[]> {
  if (Array.isArray(cells)) return cells as Value[];
  const list = new Array<Value>(cells.length);
  await eachCell(cells, pacer, (cell, row) => void (list[row] = cell));
  return list;
}

/** The first cell that is not empty, if any. */
export function firstFilled(cells: Cells = []): Value | undefined {
  for (let row = 0; row < cells.length; row++) {
    const cell = cells.at(row) ?? '';
    if (cell !== '') return cell;
  }
  return undefined;
}
