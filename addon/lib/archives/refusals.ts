import { tableError } from '../tables/errors';
import type { FileInput } from '../tables/limits';

interface Unread {
  what: string;
  advice: string;
  /** How its first bytes read as Latin-1. */
  start?: RegExp;
  /** The name of a file that gives it away, in an archive or in a list. */
  name?: RegExp;
}

const AS_FEATURES =
  'Save the layer as GeoJSON or a Shapefile, with QGIS or ogr2ogr';
const AS_TABLE = 'Save it as .xlsx or CSV';
const HEAD_BYTES = 264;

/* eslint-disable no-control-regex */
const UNREAD: Unread[] = [
  {
    what: 'a GeoPackage or another SQLite database',
    advice: AS_FEATURES,
    start: /^SQLite format 3\0/,
    name: /\.(gpkg|sqlite)$/i,
  },
  {
    what: 'a file geodatabase',
    advice: AS_FEATURES,
    start: /^[\x03\x04]\0\0\0[^]{8}\x05\0\0\0/,
    name: /\.gdb(\/|$)|\.gdb(table|tablx|indexes)$/i,
  },
  {
    what: 'a Parquet file',
    advice: 'Save it as GeoJSON or CSV, with ogr2ogr or DuckDB',
    start: /^PAR1[\0-\x08\x15]/,
    name: /\.(geo)?parquet$/i,
  },
  {
    what: 'a FlatGeobuf file',
    advice: AS_FEATURES,
    start: /^fgb\x03/,
    name: /\.fgb$/i,
  },
  {
    what: 'an old .xls workbook, or one with a password',
    advice: `${AS_TABLE}, without a password`,
    start: /^\xd0\xcf\x11\xe0/,
    name: /\.xls$/i,
  },
  {
    what: 'an .xlsb workbook',
    advice: AS_TABLE,
    name: /^xl\/workbook\.bin$|\.xlsb$/i,
  },
  {
    what: 'an OpenDocument file, such as an .ods workbook',
    advice: AS_TABLE,
    start: /^PK\x03\x04[^]{26}mimetypeapplication\/vnd\.oasis/,
    name: /^content\.xml$|\.ods$/i,
  },
  {
    what: 'a 7z, RAR or tar archive',
    advice: 'Unpack it first',
    start: /^(7z\xbc\xaf|Rar!\x1a|[^]{257}ustar( {2})?\0)/,
  },
];
/* eslint-enable no-control-regex */

/** Throws if a file starts as a format that we do not read. Only its first bytes are read. */
export async function refuseByContent(input: FileInput): Promise<void> {
  const start = String.fromCharCode(...(await headOf(input)));
  refuse(UNREAD.find((format) => format.start?.test(start)));
}

/** Throws if one of the names belongs to a format that we do not read. */
export function refuseByNames(names: readonly string[]): void {
  refuse(UNREAD.find(({ name }) => names.some((each) => name?.test(each))));
}

export function isUnreadName(file: string): boolean {
  return UNREAD.some(({ name }) => name?.test(file));
}

function refuse(format: Unread | undefined): void {
  if (!format) return;
  const reason = `this is ${format.what}, which cannot be read. ${format.advice}`;
  throw tableError('file', reason);
}

async function headOf(input: FileInput): Promise<Uint8Array> {
  if (input instanceof Blob) {
    // A file that cannot be read fails again, with a better error, when it is read whole.
    const head = input.slice(0, HEAD_BYTES).arrayBuffer();
    return new Uint8Array(await head.catch(() => new ArrayBuffer(0)));
  }
  if (input instanceof ArrayBuffer)
    return new Uint8Array(input.slice(0, HEAD_BYTES));
  if (!ArrayBuffer.isView(input)) return new Uint8Array();
  const length = Math.min(HEAD_BYTES, input.byteLength);
  return new Uint8Array(input.buffer, input.byteOffset, length);
}
