import {
  latinTrials,
  mended,
  otherScripts,
  WESTERN,
} from '../tables/code-pages';
import { quoted } from '../tables/errors';
import type { DbfTable, Decode } from './dbf';
import type { Reading } from './reading';

/** The code pages whose `TextDecoder` label is not "windows-" and their number. */
const CODE_PAGES: Record<string, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  20866: 'koi8-r',
  65001: 'utf-8',
};
/**
 * The code page of each dBASE language driver that a browser can decode. Those
 * for Windows-1252 are left out, as tools write them whatever the text is.
 */
const DRIVERS: Record<number, number> = {
  0x13: 932,
  0x26: 866,
  0x4d: 936,
  0x4e: 949,
  0x4f: 950,
  0x50: 874,
  0x65: 866,
  0x78: 950,
  0x79: 949,
  0x7a: 936,
  0x7b: 932,
  0x7c: 874,
  0x7d: 1255,
  0x7e: 1256,
  0xc8: 1250,
  0xc9: 1251,
  0xca: 1254,
  0xcb: 1253,
  0xcc: 1257,
};
/** Western text has few accented letters in a row, whereas other scripts have little else. */
const OTHER_SCRIPT = /[^\s -~]{4}/;
const MOST_SAMPLES = 500;

/**
 * Chooses how to decode a .dbf: by the `encoding` option, the .cpg, the table's
 * own mark, or else its bytes.
 */
export async function dbfDecoder(
  table: DbfTable,
  cpg: string,
  { options, pacer, found }: Reading,
): Promise<Decode> {
  if (options.encoding) return decoderFor(options.encoding);
  const samples = table.names.filter(isBeyondAscii);
  for (let row = 0; row < table.count && samples.length < MOST_SAMPLES; row++) {
    samples.push(...table.textsAt(row).filter(isBeyondAscii));
    if (row % 128 === 0) await pacer.rest(0);
  }
  const fits = (label: string): boolean =>
    samples.every((bytes) => canDecode(label, bytes));

  const driver = String(DRIVERS[table.languageDriver] ?? '');
  const declared = [labelOf(cpg), 'utf-8', labelOf(driver)];
  const known = declared.find((label) => label && fits(label));
  if (known) return decoderFor(known);

  const guesses = guessesFor(samples).filter(fits);
  const answers = guesses.map((label) => ({
    label,
    options: { encoding: label },
  }));
  options.onQuestion?.({ topic: 'encoding', answers, isAssumed: true });
  const cause = cpg
    ? `The text of the .dbf cannot be read as ${quoted(cpg)}, which the .cpg names`
    : 'The Shapefile has no .cpg to name its encoding';
  const [guess = WESTERN] = guesses;
  const decode = decoderFor(guess);
  found.warn(
    `${cause}, so it was read as ${guess}. Check that ${quoted(decode(samples[0]!))} is right.`,
  );
  return decode;
}

/** The code pages that could have written some cells, the likeliest first. */
function guessesFor(cells: Uint8Array[]): string[] {
  const bytes = Uint8Array.from(cells.flatMap((cell) => [...cell, 0x0a]));
  const latin = latinTrials(bytes)
    .sort((a, b) => a.misfits - b.misfits)
    .map(({ encoding }) => encoding);
  const others = otherScripts(bytes);
  return OTHER_SCRIPT.test(decoderFor(WESTERN)(bytes))
    ? [...others, ...latin]
    : [...latin, ...others];
}

/** Reads the spellings of a .cpg, such as `UTF-8`, `1252`, `ANSI 1251`, `CP949` and `88591`. */
function labelOf(cpg: string): string | undefined {
  const part = /^(?:iso)?[-_ ]?8859[-_ ]?(\d+)$/i.exec(cpg)?.[1];
  const page = /^(?:ansi|oem|cp|ms|windows)?[-_ ]?(\d+)$/i.exec(cpg)?.[1];
  let label = cpg.replace(/^euc_?(kr|jp)$/i, 'euc-$1');
  if (part) label = `iso-8859-${part}`;
  else if (page) label = CODE_PAGES[page] ?? `windows-${page}`;
  return canDecode(label, new Uint8Array()) ? label : undefined;
}

function isBeyondAscii(bytes: Uint8Array): boolean {
  return bytes.some((byte) => byte > 0x7f);
}

function canDecode(label: string, bytes: Uint8Array): boolean {
  try {
    // As a stream, it accepts a last character that the field's width cut in two.
    const decoder = new TextDecoder(label, { fatal: true });
    const text = decoder.decode(bytes, { stream: true });
    return label !== 'utf-8' || bytes.length === 0 || /[^ -~]/.test(text);
  } catch {
    return false;
  }
}

function decoderFor(label: string): Decode {
  const decoder = new TextDecoder(label);
  const isWestern = decoder.encoding === WESTERN;
  return (bytes) => {
    const text = decoder.decode(bytes).replace(/\ufffd$/, '');
    return isWestern ? mended(text) : text;
  };
}
