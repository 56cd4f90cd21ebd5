import type { WorkBook, WorkSheet } from '@e965/xlsx';
import type { Unpacker } from '../archives/unpacker';
import type { ZipEntry } from '../archives/zip-directory';
import { messageOf, unknownName } from '../support/errors';
import { loaded } from '../support/load';
import type { Pacer } from '../support/pacer';
import { quoted, tableError } from './errors';
import type { Asking } from './question';
import { gridOfSheet } from './sheet';
import type { Grid, TableOptions } from './types';

export interface WorkbookOptions extends TableOptions, Asking {
  /** Whether a row names the columns that are wanted, which marks the likeliest sheet. */
  hasWanted?: (cells: string[]) => boolean;
}

const PREVIEW_ROWS = 40;
/** Pictures and the data behind pivot tables can be large, and are never unpacked. */
const NEEDED = /^(?!xl\/pivotCache\/).*\.(xml|rels)$/i;

/** Reads one sheet of an .xlsx workbook, given as the entries of its archive. */
export async function readWorkbook(
  entries: ZipEntry[],
  unpacker: Unpacker,
  options: WorkbookOptions,
  pacer: Pacer,
): Promise<Grid> {
  const needed = entries.filter(({ name }) => NEEDED.test(name));
  unpacker.expect(needed);
  const [{ read, SSF }, archive] = await Promise.all([
    loaded('workbook', importSheetJs()),
    repack(needed, unpacker),
  ]);
  const parse = (part: Parameters<typeof read>[1]): WorkBook => {
    const plain = { sheetStubs: true, cellHTML: false, cellText: false };
    try {
      return read(archive, { ...plain, dense: true, cellNF: true, ...part });
    } catch (error) {
      const reason = `the workbook is damaged (${messageOf(error)})`;
      throw tableError('file', reason, error);
    }
  };

  const names = parse({ bookSheets: true }).SheetNames;
  const name =
    options.sheet === undefined && names.length > 1
      ? chooseSheet(parse({ sheetRows: PREVIEW_ROWS }), options)
      : findSheet(names, options);
  await pacer.until(0.1).rest(1);
  const book = parse({ sheets: name });
  const sheet = book.Sheets[name];
  if (!sheet) throw tableError('file', `the sheet ${quoted(name)} is damaged`);
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const formats = { SSF: SSF as never, date1904 };
  return gridOfSheet(sheet, formats, options, pacer.until(0.5));
}

/** Naming the imports lets a build leave out the writers. */
async function importSheetJs(): Promise<
  Pick<typeof import('@e965/xlsx'), 'read'> & { SSF: unknown }
> {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-assignment
  const { read, SSF } = await import('@e965/xlsx');
  return { read, SSF: SSF as unknown };
}

/** SheetJS unpacks without a limit, so it gets an archive in which nothing is packed. */
async function repack(
  entries: ZipEntry[],
  unpacker: Unpacker,
): Promise<Uint8Array> {
  const { zipSync } = await loaded('zip', import('fflate'));
  const files: Record<string, Uint8Array> = {};
  for (const entry of entries) files[entry.name] = await unpacker.unzip(entry);
  return zipSync(files, { level: 0 });
}

function findSheet(names: string[], options: WorkbookOptions): string {
  const { sheet = 1 } = options;
  const keyOf = (name: unknown): string => String(name).trim().toLowerCase();
  // A number past the last sheet may be a name, such as 2023.
  const found =
    (typeof sheet === 'number' ? names[sheet - 1] : undefined) ??
    names.find((name) => keyOf(name) === keyOf(sheet));
  if (found !== undefined) return found;
  ask(names, false, options);
  throw tableError('file', unknownName('sheet', String(sheet), names));
}

/**
 * Chooses the first sheet that has a wanted column, or else the first large
 * one, which passes over covers and notes.
 */
function chooseSheet(preview: WorkBook, options: WorkbookOptions): string {
  const sheets = preview.SheetNames.map((name, at) => ({
    name,
    isHidden: Boolean(preview.Workbook?.Sheets?.[at]?.Hidden),
    ...measure(preview.Sheets[name], options),
  })).filter(({ cells }) => cells > 0);
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  const candidates = shown.length ? shown : sheets;
  const most = Math.max(...candidates.map(({ cells }) => cells));
  const chosen =
    candidates.find(({ hasWanted }) => hasWanted) ??
    candidates.find(({ cells }) => cells >= most / 2);
  if (!chosen) return findSheet(preview.SheetNames, options);

  const others = candidates
    .filter((each) => each !== chosen)
    .map(({ name }) => name);
  if (others.length) {
    ask([chosen.name, ...others], true, options);
    options.onWarning?.(
      `Read the sheet ${quoted(chosen.name)}, and not ${others.map(quoted).join(', ')}.`,
    );
  }
  return chosen.name;
}

/** A row with one cell is a title or a note, so it counts for next to nothing. */
function measure(
  sheet: WorkSheet | undefined,
  options: WorkbookOptions,
): { cells: number; hasWanted: boolean } {
  let cells = 0;
  let hasWanted = false;
  for (const row of sheet?.['!data'] ?? []) {
    const filled = row?.filter((cell) => cell?.v !== undefined) ?? [];
    cells += filled.length > 1 ? filled.length : filled.length / 100;
    hasWanted ||= Boolean(
      options.hasWanted?.(filled.map(({ v }) => String(v))),
    );
  }
  return { cells, hasWanted };
}

function ask(
  names: string[],
  isAssumed: boolean,
  { onQuestion }: Asking,
): void {
  const answers = names.map((sheet) => ({ label: sheet, options: { sheet } }));
  onQuestion?.({ topic: 'sheet', answers, isAssumed });
}
