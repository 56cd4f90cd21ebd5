import { unknownName } from '../support/errors';
import { Pacer } from '../support/pacer';
import { firstFilled } from './cells';
import { columnKey, keyOfColumn } from './column-key';
import { readText } from './decode';
import { readDelimited } from './delimited';
import { quoted, tableError } from './errors';
import { looksLikeJson, readJson } from './json';
import { contentOf } from './limits';
import { checkOptions } from './options';
import { typedRows } from './typed-rows';
import type { Grid, Row, TableOptions } from './types';

export type { Row, TableOptions };

const MARKUP =
  /^\s*<(!doctype|!--|\?xml|(html|head|body|title|h1|div|table|pre|meta|error)[\s>])/i;

/** Reads CSV, TSV or JSON into rows with normalised keys and typed columns. */
export async function readTable(
  bytes: Uint8Array | ArrayBuffer | Blob | string,
  options: TableOptions = {},
): Promise<Row[]> {
  checkOptions(options);
  const pacer = new Pacer(options);
  const content = await contentOf(bytes, options.maxBytes);
  const text = await readText(
    content,
    pacer.until(0.05),
    options.encoding,
    options,
  );
  if (MARKUP.test(text)) {
    throw tableError(
      'line 1',
      'this is HTML or XML, perhaps an error page, not a table. Check the address',
    );
  }
  const isJson = !options.delimiter && looksLikeJson(text);
  const grid = isJson
    ? await readJson(text, pacer.until(0.5), options.maxDepth)
    : await readDelimited(text, options, pacer.until(0.5));
  const columns = grid.names.length ? chooseColumns(grid, options.columns) : [];
  const rows = await typedRows(grid, [...columns], pacer, options);
  pacer.finish();
  return rows;
}

/** The index of each column to read, by its key. */
function chooseColumns(
  grid: Grid,
  names?: readonly string[],
): Map<string, number> {
  const wanted = names && new Set(names.map(columnKey));
  const chosen = new Map<string, number>();
  grid.names.forEach((name, index) => {
    if (!name && firstFilled(grid.columns[index]) === undefined) return;
    const key = keyOfColumn(name, index);
    if (wanted && !wanted.has(key)) return;
    const twin = chosen.get(key);
    if (twin !== undefined) {
      throw tableError(
        grid.placeOf(-1),
        `columns ${twin + 1} and ${index + 1} are both named ${quoted(key)}. Rename one, or leave them out of \`columns\``,
      );
    }
    chosen.set(key, index);
  });
  const missing = names?.find((name) => !chosen.has(columnKey(name)));
  if (missing !== undefined)
    throw tableError(
      grid.placeOf(-1),
      unknownName('column', missing, grid.names.map(columnKey)),
    );
  return chosen;
}
