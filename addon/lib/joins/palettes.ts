import { unknownName } from '../support/errors';

/** Okabe and Ito's set, which people with any common colour blindness can tell apart. */
const CATEGORY_COLORS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#f0e442',
  '#000000',
];

/** Ramps that ColorBrewer, or their authors, rate as safe for colour blindness. */
const RAMPS = {
  blues: 'Blues',
  greens: 'Greens',
  oranges: 'Oranges',
  purples: 'Purples',
  reds: 'Reds',
  'yellow-blue': 'YlGnBu',
  'yellow-red': 'YlOrRd',
  viridis: 'Viridis',
  cividis: 'Cividis',
  magma: 'Magma',
  'red-blue': 'RdBu',
  'brown-teal': 'BrBG',
  'purple-orange': 'PuOr',
} as const;

export const PALETTE_NAMES = Object.keys(RAMPS);

/** Keeps the ends of a ramp clear of a white or black basemap. */
const RAMP_MARGIN = 0.1;

export async function colorsFor(
  palette: string | readonly string[] | undefined,
  count: number,
  isCategorical: boolean,
): Promise<string[]> {
  const fits = isCategorical && count <= CATEGORY_COLORS.length;
  const chosen =
    palette ??
    (fits ? CATEGORY_COLORS : isCategorical ? 'viridis' : 'yellow-blue');
  const shares = Array.from({ length: count }, (_, index) =>
    count > 1 ? index / (count - 1) : 0.5,
  );

  if (typeof chosen !== 'string') {
    if (chosen.length < count) {
      throw new Error(
        `the palette has ${chosen.length} colours for ${count} classes`,
      );
    }
    if (isCategorical) return chosen.slice(0, count);
    return shares.map(
      (share) => chosen[Math.round(share * (chosen.length - 1))]!,
    );
  }

  if (!Object.hasOwn(RAMPS, chosen))
    throw new Error(unknownName('palette', chosen, PALETTE_NAMES));
  const ramps = await import('d3-scale-chromatic');
  const ramp = ramps[`interpolate${RAMPS[chosen as keyof typeof RAMPS]}`];
  return shares.map((share) =>
    ramp(RAMP_MARGIN + share * (1 - 2 * RAMP_MARGIN)),
  );
}
