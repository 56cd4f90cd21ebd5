import type { Feature } from 'geojson';
import { isCompact, readDate } from '../../lib/dates/read-date';
import { sampleOf } from '../../lib/files/to-source';
import type { FilterConfig } from '../../lib/filters/types';
import { typesOf } from '../../lib/geometry/features';
import { numberOf } from '../../lib/support/objects';
import type { Pacer } from '../../lib/support/pacer';

const SAMPLES = 1000;
const MOST_CATEGORIES = 20;
const MOST_FILTERS_OF_A_KIND = 2;
/**
 * A file with more features gets no range filters, as a slider sorts every
 * value and would stall the page.
 */
const MOST_FEATURES_FOR_RANGES = 50_000;
const TOOLTIP_LINES = 6;
const LONGEST_TEXT = 300;
const TITLE = /^(name|title|label)$/i;
const IDENTIFIER = /(^|_)(f|object)?id$/i;
/** A column gets a timeline if at least this share of its values are dates. */
const DATED_SHARE = 0.75;

export type Shape = 'Point' | 'LineString' | 'Polygon';
export type Columns = Map<string, unknown[]>;

export async function shapesOf(
  features: readonly Feature[],
  pacer: Pacer,
): Promise<Set<Shape>> {
  const shapes = new Set<Shape>();
  await pacer.each(features, ({ geometry }) => {
    for (const type of typesOf(geometry)) shapes.add(type as Shape);
  });
  return shapes;
}

/**
 * Samples the values of each property, and keeps the properties whose values
 * are all short and not objects.
 */
export function columnsOf(features: readonly Feature[]): Columns {
  const columns: Columns = new Map();
  for (const { properties } of sampleOf(features, SAMPLES)) {
    for (const [name, value] of Object.entries(properties ?? {})) {
      if (value === null || value === '') continue;
      if (!columns.has(name)) columns.set(name, []);
      columns.get(name)!.push(value);
    }
  }
  const isPlain = (value: unknown): boolean =>
    typeof value !== 'object' && `${value as string}`.length <= LONGEST_TEXT;
  return new Map([...columns].filter(([, values]) => values.every(isPlain)));
}

/** The property that names a feature, if one does. */
export function titleIn(names: readonly string[]): string | undefined {
  return names.find((name) => TITLE.test(name));
}

export function tooltipFor(columns: Columns): string {
  const names = [...columns.keys()].filter((name) => !/[{}]/.test(name));
  const title = titleIn(names);
  const lines = names
    .filter((name) => name !== title)
    .map((name) => `${name}: {{[${name}]}}`);
  if (title) lines.unshift(`{{${title}}}`);
  return lines.slice(0, TOOLTIP_LINES).join('\n');
}

/** A number that could be a year or a timestamp could as well be an amount. */
function isWrittenDate(value: unknown): boolean {
  const number = numberOf(value);
  return number === undefined ? readDate(value).length > 0 : isCompact(number);
}

export function filtersFor(columns: Columns, count: number): FilterConfig[] {
  const typeOf = (values: unknown[]): FilterConfig['type'] | undefined => {
    const { size } = new Set(values);
    if (size < 2) return undefined;
    const isDated =
      values.filter(isWrittenDate).length >= values.length * DATED_SHARE;
    if (!isDated && size <= MOST_CATEGORIES && size < values.length)
      return 'multi-select';
    if (count > MOST_FEATURES_FOR_RANGES) return undefined;
    if (isDated) return 'timeline';
    return values.every(Number.isFinite) ? 'range' : undefined;
  };
  const all = [...columns].flatMap(([column, values]) => {
    const type = column && !IDENTIFIER.test(column) && typeOf(values);
    return type ? { type, column } : [];
  });
  return ['multi-select', 'timeline', 'range'].flatMap((kind) =>
    all.filter(({ type }) => type === kind).slice(0, MOST_FILTERS_OF_A_KIND),
  );
}
