import { JaneError, messageOf } from '../support/errors';
import { loaded } from '../support/load';
import type { Pacer } from '../support/pacer';
import { tableError } from '../tables/errors';
import { LIMITS, overLimit } from '../tables/limits';
import { zipEntries, type ZipEntry } from './zip-directory';

export type Content = Uint8Array | string;

/** Deflate expands about 1,000 times at most. */
const MOST_EXPANSION = 1032;
/** The number of bytes to inflate at once, which gives under 17 MB. */
const PIECE = 16_000;
/** An archive can hold itself, so there has to be an end. */
const DEEPEST_NESTING = 4;

export function isZip(content: Content): content is Uint8Array {
  return content[0] === 0x50 && content[1] === 0x4b && Number(content[2]) < 9;
}

export function isGzip(content: Content): content is Uint8Array {
  return content[0] === 0x1f && content[1] === 0x8b;
}

export function isWorkbook(entries: ZipEntry[]): boolean {
  return entries.some(({ name }) => /^xl\/workbook\.xml$/i.test(name));
}

export function checkNesting(depth: number): void {
  if (depth > DEEPEST_NESTING)
    throw tableError(
      'file',
      'it has archives within archives. Unpack it first',
    );
}

/** Unpacks zip and gzip. All that one reading unpacks counts against one limit. */
export class Unpacker {
  readonly #pacer: Pacer;
  readonly #limit: number;
  #unpacked = 0;

  constructor(pacer: Pacer, limit = LIMITS.maxUnpackedBytes) {
    this.#pacer = pacer;
    this.#limit = limit;
  }

  /** The files in a zip archive, without folders and what macOS adds. */
  list(archive: Uint8Array): ZipEntry[] {
    try {
      return zipEntries(archive).filter(
        ({ name }) => !/\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$)/.test(name),
      );
    } catch (error) {
      throw damaged(error);
    }
  }

  /** Throws unless files of these sizes fit in what is left of the limit. */
  expect(files: readonly { size: number }[]): void {
    const total = files.reduce((sum, { size }) => sum + size, this.#unpacked);
    if (total > this.#limit)
      throw overLimit('unpacked, it is', 'maxUnpackedBytes', this.#limit);
  }

  async unzip(entry: ZipEntry): Promise<Uint8Array> {
    const { size, packed, method } = entry;
    if (method === 'encrypted')
      throw tableError('file', 'the archive is encrypted. Unpack it first');
    if (method === 'other') {
      throw tableError(
        'file',
        'the archive is compressed by another method than Deflate. Unpack it first',
      );
    }
    this.#count(method === 'stored' ? packed.length : size);
    if (method === 'stored') return packed;

    const { Inflate } = await loaded('zip', import('fflate'));
    const bytes = new Uint8Array(size);
    let filled = 0;
    const stream = new Inflate((piece) => {
      // Without this check, an entry that understates its size would get round the limit.
      if (filled + piece.length > size)
        throw tableError(
          'file',
          'it unpacks to more than the size it declares',
        );
      bytes.set(piece, filled);
      filled += piece.length;
    });
    await this.#feed(stream, packed);
    return bytes.subarray(0, filled);
  }

  async gunzip(packed: Uint8Array): Promise<Uint8Array> {
    // The last four bytes give the size, unless the file is cut short or has several members.
    const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
    const last =
      packed.length > 18 ? view.getUint32(packed.length - 4, true) : 0;
    const size = last <= packed.length * MOST_EXPANSION ? last : 0;
    this.expect([{ size }]);

    const { Gunzip } = await loaded('gzip', import('fflate'));
    let bytes = new Uint8Array(size);
    let filled = 0;
    const stream = new Gunzip((piece) => {
      this.#count(piece.length);
      if (filled + piece.length > bytes.length) {
        const room = Math.min(2 * (filled + piece.length), this.#limit);
        const earlier = bytes;
        (bytes = new Uint8Array(room)).set(earlier);
      }
      bytes.set(piece, filled);
      filled += piece.length;
    });
    await this.#feed(stream, packed);
    return bytes.subarray(0, filled);
  }

  #count(size: number): void {
    this.expect([{ size }]);
    this.#unpacked += size;
  }

  async #feed(
    stream: { push(piece: Uint8Array, isLast: boolean): void },
    packed: Uint8Array,
  ): Promise<void> {
    for (let at = 0; at < packed.length; at += PIECE) {
      const isLast = at + PIECE >= packed.length;
      try {
        stream.push(packed.subarray(at, at + PIECE), isLast);
      } catch (error) {
        throw error instanceof JaneError ? error : damaged(error);
      }
      await this.#pacer.rest(0);
    }
  }
}

function damaged(cause: unknown): JaneError {
  const reason = `the archive is damaged (${messageOf(cause)})`;
  return tableError('file', reason, cause);
}
