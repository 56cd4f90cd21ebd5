import type { Pacer } from '../support/pacer';
import {
  latinTrials,
  mended,
  otherScripts,
  WESTERN,
  type Trial,
} from './code-pages';
import { lineAt, quoted, tableError } from './errors';
import type { Asking } from './question';
import type { TableOptions } from './types';

type Listeners = Asking & Pick<TableOptions, 'onWarning'>;

const BYTE_ORDER_MARKS: [string, string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];
const OTHER_FORMATS: [string, string][] = [
  ['%PDF-', 'a PDF'],
  ['\xff\xfe\0\0', 'UTF-32 text'],
  ['\0\0\xfe\xff', 'UTF-32 text'],
];
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x08]/;
const FOREIGN = /[^\s -~]{4}|[\x81\x8d\x8f\x90\x9d]|(?:[ƒ‚][^\s]){3}/;
const NOT_LATIN = /[^\s -~]{6}/;
const SAMPLE_BYTES = 4096;
const PIECE = 500_000;

/** A file's text, without a byte-order mark and with `\n` for every line break. */
export async function readText(
  content: Uint8Array | string,
  pacer: Pacer,
  encoding?: string,
  listeners: Listeners = {},
): Promise<string> {
  const pieces =
    typeof content === 'string'
      ? startsOf(content).map((at) => content.slice(at, at + PIECE))
      : await decode(content, pacer, encoding, listeners);
  let followsReturn = false;
  const tidy = (piece: string, index: number): void => {
    const rest = followsReturn && piece[0] === '\n' ? piece.slice(1) : piece;
    followsReturn = piece.endsWith('\r');
    pieces[index] = rest.replace(/\r\n?/g, '\n');
  };
  await pacer.each(pieces, tidy, 1);
  const binaryAt = await placeOf(BINARY, pieces, pacer);
  if (binaryAt) {
    throw tableError(
      binaryAt,
      'the file holds binary data. Save it as CSV, or set `encoding` if it is text',
    );
  }
  const text = pieces.join('').replace(/^\ufeff+/, '');
  // DOS programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

async function decode(
  bytes: Uint8Array,
  pacer: Pacer,
  given: string | undefined,
  listeners: Listeners,
): Promise<string[]> {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const lookUp = (table: [string, string][]): string | undefined =>
    table.find(([mark]) => start.startsWith(mark))?.[1];
  const format = lookUp(OTHER_FORMATS);
  if (format)
    throw tableError('file', `this is ${format}. Save the table as UTF-8 CSV`);

  const known = lookUp(BYTE_ORDER_MARKS) ?? given ?? unmarkedUtf16(bytes);
  try {
    return await decodeAs(known ?? 'utf-8', bytes, pacer, true);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  const damaged = await decodeAs(known ?? 'utf-8', bytes, pacer);
  if (known || (await isMostlyValid(damaged, pacer))) {
    // A byte-order mark wins over `encoding`, so no answer would help such a file.
    if (!lookUp(BYTE_ORDER_MARKS))
      ask([WESTERN, ...otherScripts(bytes)], false, listeners);
    throw tableError(
      (await placeOf(/\ufffd/, damaged, pacer)) ?? 'file',
      `the text is not valid ${known ?? 'utf-8'}. Save it again as UTF-8, or set \`encoding\``,
    );
  }

  return decodeLegacy(bytes, pacer, listeners);
}

/** Decodes text in a Latin code page, and refuses other scripts, whose code pages are harder to tell apart. */
async function decodeLegacy(
  bytes: Uint8Array,
  pacer: Pacer,
  listeners: Listeners,
): Promise<string[]> {
  const trials = latinTrials(bytes);
  const western = trials[0]!;
  const best = trials.reduce((a, b) => (b.misfits < a.misfits ? b : a));
  // One odd word, such as "£million", is too little to leave the commonest code page for.
  const isOther =
    western.misfits - best.misfits > 1 && best.misfits * 4 < western.misfits;
  const chosen = isOther ? best : western;
  const pieces = await decodeAs(chosen.encoding, bytes, pacer);

  // Latin text has few accented letters in a row, whereas another script
  // decoded as Latin has little else.
  const foreignAt = await placeOf(isOther ? NOT_LATIN : FOREIGN, pieces, pacer);
  if (foreignAt) {
    const latin = trials.map(({ encoding }) => encoding);
    const likeliest = best.misfits === 0 ? [best.encoding] : [];
    ask([...likeliest, ...otherScripts(bytes), ...latin], false, listeners);
    throw tableError(
      foreignAt,
      'the text is neither UTF-8 nor Windows-1252. Set `encoding`, such as "windows-1251" or "shift_jis"',
    );
  }

  const differenceFrom = ({ words }: Trial): string | undefined =>
    chosen.words.find((word, at) => word !== words[at]);
  const rivals = trials
    .filter((trial) => differenceFrom(trial))
    .sort((a, b) => a.misfits - b.misfits);
  const [rival] = rivals;
  if (rival && (isOther || rival.misfits <= chosen.misfits)) {
    const others = rivals.map(({ encoding }) => encoding);
    ask([chosen.encoding, ...others, ...otherScripts(bytes)], true, listeners);
    listeners.onWarning?.(
      `The text is not UTF-8, and was read as ${chosen.encoding}. If ${quoted(differenceFrom(rival)!)} is misspelt, its encoding may be ${others.slice(0, 2).join(' or ')}.`,
    );
  }
  return pieces;
}

function ask(
  encodings: string[],
  isAssumed: boolean,
  { onQuestion }: Asking,
): void {
  const answers = [...new Set(encodings)].map((encoding) => ({
    label: encoding,
    options: { encoding },
  }));
  onQuestion?.({ topic: 'encoding', answers, isAssumed });
}

/**
 * Whether most non-ASCII characters decoded as UTF-8. If so, the file is
 * damaged UTF-8, which Windows-1252 would garble throughout.
 */
async function isMostlyValid(pieces: string[], pacer: Pacer): Promise<boolean> {
  let balance = 0;
  const weigh = (text: string): void => {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
    }
  };
  await pacer.each(pieces, weigh, 1);
  return balance > 0;
}

async function decodeAs(
  encoding: string,
  bytes: Uint8Array,
  pacer: Pacer,
  fatal = false,
): Promise<string[]> {
  const decoder = new TextDecoder(encoding, { fatal });
  const pieces: string[] = [];
  for (const at of startsOf(bytes)) {
    const stream = at + PIECE < bytes.length;
    const text = decoder.decode(bytes.subarray(at, at + PIECE), { stream });
    pieces.push(decoder.encoding === WESTERN ? mended(text) : text);
    await pacer.rest(at / bytes.length);
  }
  return pieces;
}

function startsOf({ length }: { length: number }): number[] {
  return Array.from({ length: Math.ceil(length / PIECE) }, (_, n) => n * PIECE);
}

/** The line of the first match, if any. */
async function placeOf(
  pattern: RegExp,
  pieces: string[],
  pacer: Pacer,
): Promise<string | undefined> {
  if (await pacer.each(pieces, (piece) => !pattern.test(piece), 1))
    return undefined;
  const text = pieces.join('');
  return lineAt(text, text.search(pattern));
}

/** In UTF-16, digits, delimiters and line breaks have a zero byte on one side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (side: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const lead = zerosAt(1) - zerosAt(0);
  if (Math.abs(lead) <= sample.length / 20) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}
