import type { Box, ScaleBarOptions, ScaleUnit } from '../types';
import { INK, plate, rectangle, type Shape } from './shapes';
import type { Typesetter } from './typesetter';

/** The metres in each unit, largest first. */
export const SCALE_UNITS: Record<ScaleUnit, Record<string, number>> = {
  metric: { km: 1000, m: 1 },
  imperial: { mi: 1609.344, ft: 0.3048 },
  nautical: { nmi: 1852 },
};

/** The longest round distance within `most` metres. */
export function roundDistance(
  most: number,
  system: ScaleUnit,
): { count: number; name: string; metres: number } {
  const units = Object.entries(SCALE_UNITS[system]);
  const [name, size] = units.find(([, size]) => size <= most) ?? units.at(-1)!;
  const power = 10 ** Math.floor(Math.log10(most / size));
  const digit = [5, 3, 2].find((each) => each * power * size <= most) ?? 1;
  const count = Number((digit * power).toPrecision(1));
  return { count, name, metres: count * size };
}

/** Draws a scale bar in the bottom left corner of the map. */
export function scaleBar(
  map: Box,
  metresPerPoint: number,
  { maxWidthPercent = 20, unit = 'metric' }: ScaleBarOptions,
  type: Typesetter,
  locale: string | undefined,
): Shape[] {
  const [pad, thickness, font] = [4 * type.unit, 3 * type.unit, type.font(8)];
  const most = Math.min(
    (map.width * maxWidthPercent) / 100,
    Math.max(map.width - 5 * pad, map.width / 2),
  );
  const { count, name, metres } = roundDistance(most * metresPerPoint, unit);
  const label = `${count.toLocaleString(locale, { maximumSignificantDigits: 1 })} ${name}`;
  const length = metres / metresPerPoint;

  const height = font.size * 1.4 + thickness + 1.5 * pad;
  const width = Math.max(length, type.width(label, font)) + 2 * pad;
  const [x, y] = [map.x + 1.5 * pad, map.y + map.height - 1.5 * pad - height];
  const bar = { x: x + pad, y: y + height - pad - thickness };
  return [
    plate({ x, y, width, height }),
    ...type.lines([label], [x + pad, y + pad / 2], font),
    rectangle({ ...bar, width: length, height: thickness }, { fill: INK }),
  ];
}
