import { encode } from '../canvas';
import type { Job } from '../job';
import { byteString, deflate, type Put } from './pdf-objects';

const STRIP_PIXELS = 500_000;
/**
 * Only photographs deflate to more than this. They are stored as JPEG, as a
 * lossless poster would not fit in memory.
 */
const MOST_BYTES_PER_PIXEL = 0.75;
const SMALL_BYTES = 500_000;

/** A canvas as an image XObject, without loss unless it is an opaque photograph. */
export async function pdfImage(
  canvas: HTMLCanvasElement,
  hasAlpha: boolean,
  job: Job,
): Promise<(put: Put) => string> {
  const { width, height } = canvas;
  const head = `/Type /XObject /Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8`;
  let blob = await deflate(channels(canvas, 0, 3, job));
  const most = Math.max(width * height * MOST_BYTES_PER_PIXEL, SMALL_BYTES);
  const isPhoto = !hasAlpha && blob.size > most;
  if (isPhoto) blob = await encode(canvas, 'image/jpeg');
  const colors = await byteString(blob);
  const alpha =
    hasAlpha && (await byteString(await deflate(channels(canvas, 3, 1, job))));

  return (put) => {
    const gray = `${head} /ColorSpace /DeviceGray /Filter /FlateDecode`;
    const mask = alpha ? `/SMask ${put(gray, alpha)}` : '';
    const filter = isPhoto ? '/DCTDecode' : '/FlateDecode';
    return put(
      `${head} /ColorSpace /DeviceRGB /Filter ${filter} ${mask}`,
      colors,
    );
  };
}

/**
 * Yields `count` channels of each pixel, starting at channel `first`, in strips
 * small enough to keep the page responsive.
 */
async function* channels(
  canvas: HTMLCanvasElement,
  first: number,
  count: number,
  job: Job,
): AsyncGenerator<BufferSource> {
  const { width, height } = canvas;
  const context = canvas.getContext('2d')!;
  const step = Math.ceil(STRIP_PIXELS / width);
  for (let top = 0; top < height; top += step) {
    await job.breathe();
    const rows = Math.min(step, height - top);
    const { data } = context.getImageData(0, top, width, rows);
    const strip = new Uint8Array(width * rows * count);
    for (let from = first, to = 0; to < strip.length; from += 4)
      for (let channel = 0; channel < count; channel++)
        strip[to++] = data[from + channel]!;
    yield strip;
  }
}
