import { JaneError, messageOf } from '../../lib/support/errors';
import { frozenCopy, type CopyOptions } from './frozen-copy';
import type { Size } from './types';

export interface PictureOptions extends CopyOptions {
  /** Room around the element, for shadows and overflowing children. */
  bleed?: number;
  /** Styles that override those of the element itself. */
  style?: Record<string, string>;
}

/**
 * Captures an element as an SVG image, which stays sharp at any size. Its
 * styles are read before this function returns.
 */
export async function pictureOf(
  element: HTMLElement,
  { width, height }: Size,
  options: PictureOptions,
): Promise<HTMLImageElement> {
  const { bleed = 0 } = options;
  const copy = await frozenCopy(element, options);
  const place = { position: 'absolute', margin: '0', inset: `${bleed}px` };
  Object.assign(copy.style, place, options.style);

  const size = `width="${width + 2 * bleed}" height="${height + 2 * bleed}"`;
  const markup = new XMLSerializer().serializeToString(copy);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><foreignObject ${size}>${markup}</foreignObject></svg>`;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch((cause: unknown) => {
    const reason = `cannot draw a <${element.localName}>: ${messageOf(cause)}`;
    throw new JaneError('data', reason, { path: 'print', cause });
  });
  return image;
}

/** Resolves once a new element has its images and fonts, and so its size. */
export async function whenLaidOut(root: HTMLElement): Promise<void> {
  const images = [...root.querySelectorAll('img')];
  for (const image of images) image.loading = 'eager';
  // An image that fails to load is reported, with its URL, when the picture is made.
  await Promise.allSettled(images.map((image) => image.decode()));
  // Forcing a layout makes the browser request the web fonts.
  root.getBoundingClientRect();
  await document.fonts.ready;
}
