import { hsl, rgb, type RGBColor } from 'd3-color';

/** Red, green and blue from 0 to 255, then opacity from 0 to 1. */
type Channels = number[];

/** How far `at` is from `low` to `high` on a curve with this base. */
export function progress(
  at: number,
  low: number,
  high: number,
  base: number,
): number {
  return base === 1
    ? (at - low) / (high - low)
    : (base ** (at - low) - 1) / (base ** (high - low) - 1);
}

/** Interpolates between two numbers or two colours. Any other pair snaps to the nearer value. */
export function blend(a: unknown, b: unknown, share: number): unknown {
  if (share <= 0 || a === b) return a;
  if (share >= 1) return b;
  const between = (x: number, y: number): number => x + (y - x) * share;
  if (typeof a === 'number' && typeof b === 'number') return between(a, b);
  const [from, to] = [a, b].map(channelsOf);
  if (!from || !to) return share < 0.5 ? a : b;
  const mixed = from.map((x, i) => +between(x, to[i]!).toFixed(i < 3 ? 0 : 3));
  return `rgba(${mixed.join(', ')})`;
}

export function canBlend(color: unknown): boolean {
  return channelsOf(color) !== undefined;
}

function channelsOf(color: unknown): Channels | undefined {
  if (typeof color !== 'string') return undefined;
  const { r, g, b, opacity } = fromFunction(color) ?? fromNameOrHex(color);
  const channels = [r, g, b, opacity];
  return channels.some(Number.isNaN) ? undefined : channels;
}

/** d3-color drops the hue of a fully transparent colour, but a fade from that colour needs it. */
function fromNameOrHex(color: string): RGBColor {
  const opaque = color
    .replace(/^transparent$/i, 'black')
    .replace(/^(#.{3})0$|^(#.{6})00$/, '$1$2');
  return rgb(opaque).copy({ opacity: rgb(color).opacity });
}

/** The engines accept spellings that d3-color does not parse, such as `rgb(0 127.5 0 / 50%)`. */
function fromFunction(color: string): RGBColor | undefined {
  const [, space, list] = /^(rgb|hsl)a?\((.+)\)$/.exec(color) ?? [];
  const parts = list?.trim().split(/[\s,/]+/) ?? [];
  if (parts.length < 3) return undefined;
  const read = (index: number, whole: number): number => {
    const part = parts[index] ?? '1';
    return parseFloat(part) * (part.endsWith('%') ? whole / 100 : 1);
  };
  return space === 'rgb'
    ? rgb(read(0, 255), read(1, 255), read(2, 255), read(3, 1))
    : hsl(read(0, 360), read(1, 1), read(2, 1), read(3, 1)).rgb();
}
