import { configError, unknownName } from '../../lib/support/errors';
import { SCALE_UNITS } from './page/scale-bar';
import { inPixels, insideMargins, paperSize, positive } from './paper';
import type { Box, PrintOrder, Size } from './types';

/** A PDF is made tile by tile; an image has to fit one canvas. */
const LIMITS = {
  pdf: { megapixels: 300, side: 32_000 },
  image: { megapixels: 150, side: 16_384 },
};
const LEAST_TILE = 64;

export interface Paper extends Size {
  /** The area inside the margins. */
  content: Box;
}

/** Refuses what cannot be printed before anything is loaded for it. */
export function check(order: PrintOrder, output: keyof typeof LIMITS): Paper {
  const { dpi, scale, fixedScale, crop, link, tileSize } = order;
  positive(dpi, 'print.dpi');
  positive(order.timeout, 'print.timeout');
  if (fixedScale !== undefined) positive(fixedScale, 'print.fixedScale');
  if (positive(tileSize, 'print.tileSize') < LEAST_TILE)
    throw configError('print.tileSize', `expected at least ${LEAST_TILE}`);
  if (positive(crop ?? 1, 'print.crop') > 1)
    throw configError('print.crop', 'expected a fraction, at most 1');
  if (typeof link === 'string' && !/^https?:\/\/./i.test(link))
    throw configError('print.link', `expected an http(s) URL, not "${link}"`);

  const percentPath = 'print.scale.maxWidthPercent';
  if (positive(scale?.maxWidthPercent ?? 1, percentPath) > 100)
    throw configError(percentPath, 'expected at most 100');
  const units = Object.keys(SCALE_UNITS);
  if (scale?.unit !== undefined && !units.includes(scale.unit))
    throw configError('print.scale', unknownName('unit', scale.unit, units));

  const size = paperSize(order.format, order.orientation, order.host.formats);
  const { width, height } = inPixels(size, dpi);
  const { megapixels, side } = LIMITS[output];
  if (width * height > megapixels * 1e6 || Math.max(width, height) > side) {
    const reason = `at ${dpi} DPI this page is ${width} × ${height} pixels, and the limit is ${megapixels} megapixels and ${side} a side; lower the DPI or use smaller paper`;
    throw configError('print.dpi', reason);
  }
  return { ...size, content: insideMargins(size, order.margins) };
}
