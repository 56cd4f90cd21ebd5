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

/** Between two numbers or colours. Anything else, named colours too, snaps to the nearer. */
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
  const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(color)?.[1];
  if (hex) {
    const full = hex.length < 6 ? hex.replace(/./g, '$&$&') : hex;
    const [r, g, b, a = 255] = full.match(/../g)!.map((x) => parseInt(x, 16));
    return [r!, g!, b!, a / 255];
  }

  const [, space, list] = /^(rgb|hsl)a?\((.+)\)$/.exec(color) ?? [];
  const parts = list?.trim().split(/[\s,/]+/) ?? [];
  if (parts.length < 3) return undefined;
  const read = (index: number, whole: number): number => {
    const part = parts[index] ?? '1';
    return parseFloat(part) * (part.endsWith('%') ? whole / 100 : 1);
  };
  const rgb =
    space === 'rgb'
      ? [0, 1, 2].map((index) => read(index, 255))
      : fromHsl(read(0, 360), read(1, 1), read(2, 1));
  return rgb.some(Number.isNaN) ? undefined : [...rgb, read(3, 1)];
}

function fromHsl(hue: number, saturation: number, lightness: number): Channels {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((shift) => {
    const k = (((shift + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(k - 3, 9 - k, 1)));
  });
}
