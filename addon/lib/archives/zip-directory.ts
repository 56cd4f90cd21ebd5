export interface ZipEntry {
  /** Its path in the archive. */
  name: string;
  /** The size that it declares, once unpacked. */
  size: number;
  method: 'stored' | 'deflate' | 'encrypted' | 'other';
  packed: Uint8Array;
}

const [END, END_64, ENTRY] = [0x06054b50, 0x06064b50, 0x02014b50];
const LOCATOR_64 = 0x07064b50;
/** A field with this value has its real one among the Zip64 extras. */
const OVERFLOW = 0xffffffff;
const LONGEST_COMMENT = 65_535;
const METHODS: Record<number, ZipEntry['method']> = {
  0: 'stored',
  8: 'deflate',
};

/**
 * Reads an archive's central directory, and unpacks nothing. fflate offers only
 * to unpack a file in one go, or to scan the whole archive, which goes astray
 * where one archive holds another.
 */
export function zipEntries(archive: Uint8Array): ZipEntry[] {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const short = (at: number): number => view.getUint16(at, true);
  const int = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));

  let end = archive.length - 22;
  const earliest = Math.max(0, end - LONGEST_COMMENT);
  while (end >= earliest && int(end) !== END) end--;
  if (end < earliest) throw new Error('its end is missing');
  const end64 = end >= 20 && int(end - 20) === LOCATOR_64 ? long(end - 12) : -1;
  let at =
    end64 >= 0 && int(end64) === END_64 ? long(end64 + 48) : int(end + 16);

  const entries: ZipEntry[] = [];
  while (at < end && int(at) === ENTRY) {
    const extras = at + 46 + short(at + 28);
    const extrasEnd = extras + short(at + 30);
    let extra = extras;
    while (extra < extrasEnd && short(extra) !== 1)
      extra += 4 + short(extra + 2);
    let overflows = 0;
    const wide = (field: number): number =>
      int(field) === OVERFLOW ? long(extra + 4 + 8 * overflows++) : int(field);
    const [size, length, header] = [
      wide(at + 24),
      wide(at + 20),
      wide(at + 42),
    ];
    const start = header + 30 + short(header + 26) + short(header + 28);
    if (start + length > end) throw new Error('a file in it is cut short');
    const name = new TextDecoder().decode(archive.subarray(at + 46, extras));
    entries.push({
      name: name.replaceAll('\\', '/'),
      size,
      method:
        short(at + 8) & 1 ? 'encrypted' : (METHODS[short(at + 10)] ?? 'other'),
      packed: archive.subarray(start, start + length),
    });
    at = extrasEnd + short(at + 32);
  }
  if (entries.length < short(end + 10) && end64 < 0)
    throw new Error('its list of files is cut short');
  return entries;
}
