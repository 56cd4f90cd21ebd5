/** The length in bytes of a PNG's signature and IHDR chunk. */
const PNG_HEAD = 33;
const JPEG_HEAD = 18;

/** Records the DPI in a PNG or JPEG, so that it prints at the paper's size and to scale. */
export async function withDensity(image: Blob, dpi: number): Promise<Blob> {
  const { type } = image;
  const text = new TextEncoder();

  if (type === 'image/png') {
    const chunk = new Uint8Array(21);
    const view = new DataView(chunk.buffer);
    view.setUint32(0, 9);
    chunk.set(text.encode('pHYs'), 4);
    for (const at of [8, 12]) view.setUint32(at, Math.round(dpi / 0.0254));
    chunk[16] = 1;
    view.setUint32(17, crc32(chunk.subarray(4, 17)));
    const parts = [image.slice(0, PNG_HEAD), chunk, image.slice(PNG_HEAD)];
    return new Blob(parts, { type });
  }

  const head = await image.slice(0, JPEG_HEAD).arrayBuffer();
  if (new TextDecoder().decode(head.slice(6, 10)) !== 'JFIF') return image;
  const view = new DataView(head);
  view.setUint8(13, 1);
  for (const at of [14, 16]) view.setUint16(at, Math.round(dpi));
  return new Blob([head, image.slice(JPEG_HEAD)], { type });
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++)
      crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
