/** The words of the map and its filters. */
export interface MapStrings {
  loading: string;
  failed: string;
  retry: string;
  /** For dates and numbers. Defaults to the browser's. */
  locale: string | undefined;

  noData: string;
  inspector: string;

  loadingValues: string;
  noValues: string;
  noValue: string;
  emptyValue: string;
  selectAll: string;
  selectNone: string;
  searchValues: string;
  moreValues: string;
  noMatchingValues: string;
  toggleAll: string;

  rangeStart: string;
  rangeEnd: string;
  range: string;
  rangeBackwards: string;
  play: string;
  pause: string;
  resetRange: string;
}

export const DEFAULT_STRINGS: MapStrings = {
  loading: 'Loading the map…',
  failed: 'The map could not be shown.',
  retry: 'Try again',
  locale: undefined,

  noData: 'No data',
  inspector: 'Layers under the click',

  loadingValues: 'Loading values…',
  noValues: 'No values to show.',
  noValue: '(no value)',
  emptyValue: '(empty)',
  selectAll: 'All',
  selectNone: 'None',
  searchValues: 'Search {name}',
  moreValues: '{count} more. Search to find them.',
  noMatchingValues: 'Nothing matches.',
  toggleAll: 'Toggle all',

  rangeStart: '{name} from',
  rangeEnd: '{name} to',
  range: '{from} – {to}',
  rangeBackwards: 'The start must not be after the end.',
  play: 'Play',
  pause: 'Pause',
  resetRange: 'Clear',
};

/** Puts values in place of a string's `{marks}`. */
export function fill(
  text: string,
  values: Record<string, string | number>,
): string {
  return text.replace(/\{(\w+)\}/g, (mark, name: string) =>
    String((Object.hasOwn(values, name) ? values[name] : undefined) ?? mark),
  );
}
