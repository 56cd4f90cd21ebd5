import { configError, dataError } from '../support/errors';
import { lineAt, tableError } from './errors';

export type TextInput = Uint8Array | ArrayBuffer | Blob | string;

const BYTE_ORDER_MARKS: [string, string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];
const OTHER_FORMATS: [string, string][] = [
  ['PK\x03\x04', 'a zip archive, such as an .xlsx or .ods workbook'],
  ['\xd0\xcf\x11\xe0', 'an .xls workbook'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF-', 'a PDF'],
  ['\xff\xfe\0\0', 'UTF-32 text'],
  ['\0\0\xfe\xff', 'UTF-32 text'],
];
const WINDOWS_1252_FROM_0X80 =
  '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x08]/;
const SAMPLE_BYTES = 4096;

/** A file's text, without a byte-order mark and with `\n` for every line break. */
export async function readText(
  input: TextInput,
  encoding?: string,
): Promise<string> {
  const raw =
    typeof input === 'string' ? input : decode(await bytesOf(input), encoding);
  const text = raw.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  const binaryAt = text.search(BINARY);
  if (binaryAt >= 0) {
    throw tableError(
      lineAt(text, binaryAt),
      'the file holds binary data. Save it as CSV, or set `encoding` if it is text',
    );
  }
  // DOS programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

async function bytesOf(input: Exclude<TextInput, string>): Promise<Uint8Array> {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (!(input instanceof Blob))
    throw configError(
      'bytes',
      'expected a Uint8Array, ArrayBuffer, Blob or string',
    );
  try {
    return new Uint8Array(await input.arrayBuffer());
  } catch (error) {
    throw dataError('file', error);
  }
}

function decode(bytes: Uint8Array, given?: string): string {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const lookUp = (table: [string, string][]): string | undefined =>
    table.find(([mark]) => start.startsWith(mark))?.[1];
  const format = lookUp(OTHER_FORMATS);
  if (format)
    throw tableError('file', `this is ${format}. Save the table as UTF-8 CSV`);

  const known = lookUp(BYTE_ORDER_MARKS) ?? given ?? unmarkedUtf16(bytes);
  try {
    return decodeStrictly(bytes, known ?? 'utf-8');
  } catch (error) {
    const text = new TextDecoder(known).decode(bytes);
    if (!known && !isMostlyValid(text)) return decodeWestern(bytes);
    throw tableError(
      lineAt(text, text.indexOf('\ufffd')),
      `the text is not valid ${known ?? 'utf-8'}. Save it again as UTF-8, or set \`encoding\``,
      error,
    );
  }
}

/** Western words have few accents in a row; other scripts read this way have little else. */
function decodeWestern(bytes: Uint8Array): string {
  const text = decodeStrictly(bytes, 'windows-1252');
  const foreignAt = text.search(
    /[^\s -~]{4}|[\x81\x8d\x8f\x90\x9d]|(?:[ƒ‚][^\s]){3}/,
  );
  if (foreignAt < 0) return text;
  throw tableError(
    lineAt(text, foreignAt),
    'the text is neither UTF-8 nor Windows-1252. Set `encoding`, such as "windows-1251" or "shift_jis"',
  );
}

/** Damaged UTF-8 would turn to nonsense throughout if read as Windows-1252. */
function isMostlyValid(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  // Some Node versions decode it as Latin-1.
  return text.replace(/[\x80-\x9f]/g, (character) =>
    WINDOWS_1252_FROM_0X80.charAt(character.charCodeAt(0) - 0x80),
  );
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
