import { refuseByContent, refuseByNames } from '../archives/refusals';
import {
  checkNesting,
  isGzip,
  isWorkbook,
  isZip,
  type Content,
  type Unpacker,
} from '../archives/unpacker';
import type { ZipEntry } from '../archives/zip-directory';
import { tableError } from './errors';

const TABLE = /\.(csv|tsv|xls[xm]|json|jsonl|ndjson|gz)$/i;
const TEXT = /\.(txt|dat|tab)$/i;
/** The Census Bureau and the World Bank describe the data in tables beside it. */
const ABOUT = /metadata|readme|codebook|dictionary/i;

/** Takes a table out of gzip or a zip. A workbook is returned as the entries of its archive. */
export async function unpackTable(
  content: Content,
  unpacker: Unpacker,
  depth = 0,
): Promise<Content | ZipEntry[]> {
  checkNesting(depth);
  await refuseByContent(content);
  if (isGzip(content))
    return unpackTable(await unpacker.gunzip(content), unpacker, depth + 1);
  if (!isZip(content)) return content;
  const entries = unpacker.list(content);
  if (isWorkbook(entries)) return entries;
  const table = await unpacker.unzip(onlyTable(entries));
  return unpackTable(table, unpacker, depth + 1);
}

function onlyTable(entries: ZipEntry[]): ZipEntry {
  const named = (pattern: RegExp): ZipEntry[] =>
    entries.filter(({ name }) => pattern.test(name));
  if (named(TABLE).length === 0) refuseByNames(entries.map(({ name }) => name));
  const tables = named(TABLE).length ? named(TABLE) : named(TEXT);
  const data = tables.filter(({ name }) => !ABOUT.test(name));
  const [only, ...others] = data.length ? data : tables;
  if (only && others.length === 0) return only;
  const names = tables.slice(0, 5).map(({ name }) => name);
  throw tableError(
    'file',
    only
      ? `this archive holds several tables (${names.join(', ')}). Unpack the one to read`
      : 'this archive holds no CSV, TSV, JSON or .xlsx file',
  );
}
