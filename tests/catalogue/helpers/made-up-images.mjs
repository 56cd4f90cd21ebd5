import { crc32, deflateSync } from 'node:zlib';
import Pbf from 'pbf';

export const IMAGE_SIZE = 16;

/** A square of one colour. */
export function png(rgb) {
  const uint = (number) =>
    Buffer.from(new Uint32Array([number]).buffer).swap32();
  const chunk = (name, ...parts) => {
    const body = Buffer.concat([Buffer.from(name), ...parts]);
    return Buffer.concat([uint(body.length - 4), body, uint(crc32(body))]);
  };
  const row = [0, ...Array(IMAGE_SIZE).fill(rgb).flat()];
  const size = uint(IMAGE_SIZE);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', size, size, Buffer.from([8, 2, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.from(Array(IMAGE_SIZE).fill(row).flat()))),
    chunk('IEND'),
  ]);
}

/** The 256 glyphs from `first`, each a block. The numbers are the fields of glyphs.proto. */
export function glyphs(first) {
  const [size, border] = [14, 3];
  const glyph = (id, pbf) => {
    pbf.writeVarintField(1, id);
    pbf.writeBytesField(2, Buffer.alloc((size + 2 * border) ** 2, 255));
    pbf.writeVarintField(3, size);
    pbf.writeVarintField(4, size);
    pbf.writeSVarintField(5, 0);
    pbf.writeSVarintField(6, -8);
    pbf.writeVarintField(7, size);
  };
  const file = new Pbf();
  file.writeMessage(1, (_, stack) => {
    for (let id = first; id < first + 256; id++) {
      stack.writeMessage(3, glyph, id);
    }
  });
  return Buffer.from(file.finish());
}
