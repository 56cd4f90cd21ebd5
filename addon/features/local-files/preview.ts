import type { Feature } from 'geojson';
import { extentOf } from '../../lib/geometry/features';
import { columnKey } from '../../lib/tables/column-key';
import type { Attempt } from './attempt';
import type { DropWords } from './drop-strings';

const ROWS = 4;
const SEARCHED_ROWS = 5000;
const MOST_COLUMNS = 12;
const LONGEST_CELL = 40;
const NOT_ASCII = /[^\s -~]/;

type Values = Readonly<Record<string, unknown>>;

export interface Preview {
  head: string[];
  rows: string[][];
}

/** A few rows of a reading, chosen to show what its questions are about. `first` are columns to lead with. */
export function previewOf(
  { found, table, questions }: Attempt,
  words: DropWords,
  first: string[] = [],
): Preview | undefined {
  const items: { values: Values; feature?: Feature }[] | undefined =
    found?.features
      .slice(0, SEARCHED_ROWS)
      .map((feature) => ({ values: feature.properties ?? {}, feature })) ??
    table?.written.slice(0, SEARCHED_ROWS).map((values) => ({ values }));
  if (!items) return undefined;

  // Only letters outside ASCII tell one encoding from another.
  const asksEncoding = questions.some(({ topic }) => topic === 'encoding');
  const tellingIn = (values: Values): string[] =>
    Object.keys(values).filter(
      (name) => asksEncoding && NOT_ASCII.test(String(values[name])),
    );
  const telling = items.filter(({ values }) => tellingIn(values).length > 0);
  const shown = [...new Set([...telling, ...items])].slice(0, ROWS);

  const all = shown.flatMap(({ values }) => Object.keys(values));
  const leading = [
    ...first,
    ...questions.flatMap(({ column }) =>
      column ? [column, columnKey(column)] : [],
    ),
    ...shown.flatMap(({ values }) => tellingIn(values)),
  ].filter((name) => all.includes(name));
  const lead = [...new Set(leading)];
  const rest = [...new Set(all)]
    .filter((name) => !lead.includes(name))
    .slice(0, MOST_COLUMNS);
  const position = found
    ? [words.filesLatitudeHead, words.filesLongitudeHead]
    : [];
  return {
    head: [...lead, ...position, ...rest],
    rows: shown.map(({ values, feature }) => {
      const cell = (name: string): string => textOfCell(values[name]);
      const place = feature ? middleOf(feature) : [];
      return [...lead.map(cell), ...place, ...rest.map(cell)];
    }),
  };
}

function textOfCell(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (value === null || value === undefined) return '';
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

/** The latitude and longitude of a feature's middle. */
function middleOf(feature: Feature): string[] {
  const box = extentOf([feature]);
  if (!box) return ['', ''];
  const [west, south, east, north] = box;
  return [south + north, west + east].map((sum) => `${(sum / 2).toFixed(4)}°`);
}
