import { configError, unknownName } from '../../lib/support/errors';
import { isDictionary, isList } from '../../lib/support/objects';
import type { Box, PaperFormat, PaperSize, PrintSettings, Size } from './types';

const POINTS = { pt: 1, in: 72, mm: 72 / 25.4, cm: 72 / 2.54 };
/** The PDF format's limit on a side. */
const MOST_POINTS = 14_400;
export const POINTS_PER_CSS_PIXEL = 72 / 96;

/** Each ISO size is half the one before, rounded down to a millimetre. */
function series(letter: string, width: number, height: number): object {
  const sizes: Record<string, PaperSize> = {};
  for (let number = 0; number <= 10; number++) {
    sizes[letter + number] = { width, height, unit: 'mm' };
    [width, height] = [Math.floor(height / 2), width];
  }
  return sizes;
}

const STANDARD: Record<string, PaperSize> = {
  letter: { width: 8.5, height: 11, unit: 'in' },
  'government-letter': { width: 8, height: 10.5, unit: 'in' },
  legal: { width: 8.5, height: 14, unit: 'in' },
  'junior-legal': { width: 5, height: 8, unit: 'in' },
  ledger: { width: 17, height: 11, unit: 'in' },
  tabloid: { width: 11, height: 17, unit: 'in' },
  'credit-card': { width: 53.98, height: 85.6, unit: 'mm' },
  dl: { width: 110, height: 220, unit: 'mm' },
  ...series('a', 841, 1189),
  ...series('b', 1000, 1414),
  ...series('c', 917, 1297),
};

/**
 * The size of the paper in points. Without an orientation, the format keeps its
 * own width and height.
 */
export function paperSize(
  format: PaperFormat,
  orientation: string | undefined,
  registered: ReadonlyMap<string, PaperSize>,
  path = 'print.format',
): Size {
  const size =
    typeof format === 'string' ? named(format, registered, path) : format;
  if (!isDictionary(size))
    throw configError(path, 'expected a name or { width, height, unit }');

  const [width, height] = (['width', 'height'] as const).map(
    (side) => positive(size[side], `${path}.${side}`) * points(size.unit, path),
  ) as [number, number];
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  if (long > MOST_POINTS)
    throw configError(path, 'a side cannot be over 200 in (5,080 mm)');

  if (orientation === undefined) return { width, height };
  if (/^p(ortrait)?$/.test(orientation)) return { width: short, height: long };
  if (/^l(andscape)?$/.test(orientation)) return { width: long, height: short };
  const known = ['portrait', 'landscape'];
  throw configError(path, unknownName('orientation', orientation, known));
}

/** The paper within its margins: by default 10 mm, and less on small paper. */
export function insideMargins(
  { width, height }: Size,
  margins: PrintSettings['margins'],
): Box {
  const path = 'print.margins';
  const usual = Math.min(10 * POINTS.mm, 0.05 * width, 0.05 * height);
  const { sides, unit } = margins ?? { sides: usual, unit: 'pt' };
  const given: readonly unknown[] = isList(sides)
    ? sides
    : isDictionary(sides)
      ? [sides.top, sides.right, sides.bottom, sides.left]
      : [sides, sides, sides, sides];
  const isLength = (side: unknown): side is number =>
    typeof side === 'number' && side >= 0;
  if (given.length !== 4 || !given.every(isLength))
    throw configError(path, 'expected one number or four, none negative');

  const [top = 0, right = 0, bottom = 0, left = 0] = given.map(
    (side) => side * points(unit, path),
  );
  if (left + right >= width || top + bottom >= height)
    throw configError(path, 'they leave no room on this paper');
  return {
    x: left,
    y: top,
    width: width - left - right,
    height: height - top - bottom,
  };
}

export function inPixels({ width, height }: Size, dpi: number): Size {
  const count = (points: number): number => Math.round((points * dpi) / 72);
  return { width: count(width), height: count(height) };
}

export function positive(value: unknown, path: string): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  const given = typeof value === 'string' ? `"${value}"` : String(value);
  throw configError(path, `expected a number above 0, not ${given}`);
}

function named(
  name: string,
  registered: ReadonlyMap<string, PaperSize>,
  path: string,
): PaperSize {
  const known = new Map([...registered]);
  for (const [key, size] of Object.entries(STANDARD))
    if (!known.has(key)) known.set(key, size);
  const size = known.get(name.toLowerCase());
  if (size) return size;
  throw configError(path, unknownName('format', name, [...known.keys()]));
}

function points(unit: string, path: string): number {
  if (Object.hasOwn(POINTS, unit)) return POINTS[unit as keyof typeof POINTS];
  throw configError(path, unknownName('unit', unit, Object.keys(POINTS)));
}
