import { JaneError, messageOf } from '../support/errors';
import { tableError } from '../tables/errors';
import { LIMITS, overLimit } from '../tables/limits';
import { loaded } from './load';
import type { Reading } from './reading';

/**
 * The number of bytes to inflate at once. Deflate expands about 1,000 times at
 * most, so a piece gives under 17 MB.
 */
const PIECE = 16_000;
const KML = /^(?!__MACOSX\/).*\.kml$/i;

export function isZip(content: Uint8Array | string): content is Uint8Array {
  return content[0] === 0x50 && content[1] === 0x4b && Number(content[2]) < 9;
}

/** Every KML file in an archive. Nothing else is unpacked. */
export async function unpackKml(
  archive: Uint8Array,
  reading: Reading,
): Promise<Uint8Array[]> {
  const zip = await loaded('KMZ', import('fflate'));
  const { maxUnpackedBytes: limit = LIMITS.maxUnpackedBytes } = reading.options;
  try {
    const sizes = new Map<string, number>();
    zip.unzipSync(archive, {
      filter: ({ name, originalSize }) => !sizes.set(name, originalSize),
    });
    const wanted = new Map([...sizes].filter(([name]) => KML.test(name)));
    if (wanted.size === 0) throw notKmz([...sizes.keys()]);
    if ([...wanted.values()].reduce((sum, size) => sum + size) > limit)
      throw overLimit('unpacked, it is', 'maxUnpackedBytes', limit);
    return await inflate(zip, archive, wanted, reading);
  } catch (error) {
    if (error instanceof JaneError) throw error;
    const reason = `the archive is damaged or encrypted (${messageOf(error)})`;
    throw tableError('file', reason, error);
  }
}

async function inflate(
  { Unzip, UnzipInflate }: typeof import('fflate'),
  archive: Uint8Array,
  waiting: Map<string, number>,
  { pacer }: Reading,
): Promise<Uint8Array[]> {
  const files: Uint8Array[] = [];
  const count = waiting.size;
  const stream = new Unzip((entry) => {
    const size = waiting.get(entry.name);
    if (size === undefined) return;
    waiting.delete(entry.name);
    const bytes = new Uint8Array(size);
    let filled = 0;
    entry.ondata = (error, piece, isLast) => {
      if (error) throw error;
      // Without this check, an entry that understates its size would get round the limit.
      if (filled + piece.length > size)
        throw tableError(
          'file',
          'it unpacks to more than the size it declares',
        );
      bytes.set(piece, filled);
      filled += piece.length;
      if (isLast) files.push(bytes.subarray(0, filled));
    };
    entry.start();
  });
  stream.register(UnzipInflate);

  pacer.until(0.05);
  for (let at = 0; at < archive.length && files.length < count; at += PIECE) {
    stream.push(archive.subarray(at, at + PIECE), at + PIECE >= archive.length);
    await pacer.rest(at / archive.length);
  }
  if (files.length < count) throw new Error('a file in it is cut short');
  return files;
}

function notKmz(names: string[]): JaneError {
  const has = (pattern: RegExp): boolean =>
    names.some((name) => pattern.test(name));
  if (has(/\.shp$/i))
    return tableError('file', 'this is a zipped shapefile. Save it as GeoJSON');
  if (has(/^(xl\/|content\.xml$)/))
    return tableError('file', 'this is a workbook. Save the sheet as CSV');
  return tableError('file', 'this archive holds no KML file. Unpack it first');
}
