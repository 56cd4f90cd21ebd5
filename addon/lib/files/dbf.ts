import type { Content } from '../archives/unpacker';
import { tableError } from '../tables/errors';
import type { Row, Value } from '../tables/types';

export type Decode = (bytes: Uint8Array) => string;

interface Field {
  name: Uint8Array;
  type: string;
  /** Where it begins in a record. */
  start: number;
  length: number;
}

const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

/**
 * A Shapefile's attributes. The `shapefile` package reads these too, but it
 * keeps deleted rows, rounds long integers, and makes a blank date 1899.
 */
export class DbfTable {
  readonly count: number;
  /** The byte by which dBASE names a code page. */
  readonly languageDriver: number;

  readonly #records: Uint8Array;
  readonly #recordBytes: number;
  readonly #fields: Field[] = [];

  constructor(dbf: Content) {
    if (typeof dbf === 'string' || dbf.length < FIELD_BYTES)
      throw tableError('file', 'the .dbf is empty, or not a dBASE table');
    const view = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
    const headerBytes = view.getUint16(8, true);
    this.count = view.getUint32(4, true);
    this.languageDriver = view.getUint8(29);
    this.#recordBytes = view.getUint16(10, true);
    this.#records = dbf.subarray(headerBytes);
    if (headerBytes + this.count * (this.#recordBytes || 1) > dbf.length)
      throw tableError('file', 'the .dbf is damaged or cut short');

    let start = 1;
    for (
      let at = FIELD_BYTES;
      at + FIELD_BYTES <= headerBytes;
      at += FIELD_BYTES
    ) {
      if (dbf[at] === END_OF_FIELDS) break;
      const name = unpadded(dbf.subarray(at, at + 11));
      const type = String.fromCharCode(view.getUint8(at + 11));
      const length = view.getUint8(at + 16);
      this.#fields.push({ name, type, start, length });
      start += length;
    }
  }

  get names(): Uint8Array[] {
    return this.#fields.map(({ name }) => name);
  }

  isDeleted(row: number): boolean {
    return this.#records[row * this.#recordBytes] === DELETED;
  }

  /** The bytes of a row's text cells. */
  textsAt(row: number): Uint8Array[] {
    return this.#fields
      .filter(({ type }) => type === 'C')
      .map((field) => this.#cell(row, field));
  }

  /** Returns a function that reads the row at an index. */
  reader(decode: Decode): (row: number) => Row {
    // Names are cut to ten letters, which can make two the same.
    const keys = this.names
      .map((name) => decode(name))
      .map((key, at, all) =>
        all.indexOf(key) < at ? `${key}_${at + 1}` : key,
      );
    const blank: Row = Object.fromEntries(keys.map((key) => [key, null]));
    return (index) => {
      const row = { ...blank };
      this.#fields.forEach((field, at) => {
        const text = decode(this.#cell(index, field)).trim();
        if (text) row[keys[at]!] = valueOf(text, field.type);
      });
      return row;
    };
  }

  #cell(row: number, { start, length }: Field): Uint8Array {
    const at = row * this.#recordBytes + start;
    return unpadded(this.#records.subarray(at, at + length));
  }
}

/** Writers pad with spaces or with zero bytes. */
function unpadded(bytes: Uint8Array): Uint8Array {
  let end = bytes.indexOf(0);
  if (end < 0) end = bytes.length;
  while (bytes[end - 1] === 0x20) end--;
  return bytes.subarray(0, end);
}

function valueOf(text: string, type: string): Value {
  switch (type) {
    case 'C':
      return text;
    case 'N':
    case 'F': {
      const number = Number(text.replace(',', '.'));
      const isRounded = /^-?\d+$/.test(text) && !Number.isSafeInteger(number);
      return isRounded ? text : Number.isFinite(number) ? number : null;
    }
    case 'D':
      return /^0+$/.test(text)
        ? null
        : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
    case 'L':
      return /^[tyfn]$/i.test(text) ? /[ty]/i.test(text) : null;
    // Memos and binary fields are no part of the Shapefile format.
    default:
      return null;
  }
}
