// Reads printed pages back, as pixels and text.
import { getContext } from '@ember/test-helpers';

/** A small, quick page. */
export function smallPage() {
  const service = getContext().owner.lookup('service:map-print');
  return service.build().format('a6').landscape().margins(0).dpi(72);
}

export class Picture {
  constructor(canvas) {
    const { width, height } = canvas;
    const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
    Object.assign(this, { canvas, width, height, data });
  }

  at(x, y) {
    const start = 4 * (Math.floor(y) * this.width + Math.floor(x));
    return [...this.data.subarray(start, start + 4)];
  }

  /** The box around the pixels of a colour, with its centre; nothing if there are none. */
  find(color, tolerance = 24) {
    const { data, width } = this;
    let [left, top, right, bottom, count] = [Infinity, Infinity, 0, 0, 0];
    for (let at = 0; at < data.length; at += 4) {
      const off = (channel) => Math.abs(data[at + channel] - color[channel]);
      if (Math.max(off(0), off(1), off(2)) > tolerance) continue;
      const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
      [left, right] = [Math.min(left, x), Math.max(right, x + 1)];
      [top, bottom] = [Math.min(top, y), Math.max(bottom, y + 1)];
      count++;
    }
    if (count === 0) return undefined;
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    return { x, y, width: right - left, height: bottom - top, count };
  }

  /** The share of pixels that are visibly unlike another picture's. */
  differenceFrom(other) {
    let count = 0;
    for (let at = 0; at < this.data.length; at += 4) {
      const off = (i) => Math.abs(this.data[at + i] - other.data[at + i]);
      if (!(Math.max(off(0), off(1), off(2)) <= 48)) count++;
    }
    return count / (this.width * this.height);
  }
}

export async function readImage(source, size) {
  const image = await createImageBitmap(source);
  const { width, height } = size ?? image;
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  return new Picture(canvas);
}

/** Each page's size in points, text, links and picture, at `scale` pixels a point. */
export async function readPdf(pdf, scale = 1) {
  // With its worker loaded as a module, pdf.js needs no URL for it.
  await import('pdfjs-dist/build/pdf.worker.min.mjs');
  const { getDocument } = await import('pdfjs-dist/build/pdf.min.mjs');
  const data = pdf.output('arraybuffer');
  const file = await getDocument({ data, stopAtErrors: true }).promise;

  const pages = [];
  for (let number = 1; number <= file.numPages; number++) {
    const page = await file.getPage(number);
    const viewport = page.getViewport({ scale });
    const canvas = document.createElement('canvas');
    canvas.width = viewport.width;
    canvas.height = viewport.height;
    const canvasContext = canvas.getContext('2d', { willReadFrequently: true });
    await page.render({ canvasContext, viewport }).promise;
    const { items } = await page.getTextContent();
    pages.push({
      size: page.view.slice(2),
      items,
      text: items.map(({ str, hasEOL }) => str + (hasEOL ? '\n' : '')).join(''),
      links: (await page.getAnnotations()).map(({ url }) => url),
      picture: new Picture(canvas),
    });
  }
  await file.destroy();
  return pages;
}

export function assertNear(assert, actual, expected, tolerance, message) {
  const result = Math.abs(actual - expected) <= tolerance;
  assert.pushResult({ result, actual, expected, message });
}

export function assertReleased(assert) {
  assert.dom('.jane-print-stage', document.body).doesNotExist();
}
