// Providers for servers that take a filter in the URL.
import { isFileData } from '../files/index';
import { readCql2Text } from '../../lib/filters/read-cql2-text';
import { filterToCql } from '../../lib/filters/to-cql';
import {
  allOfCql2,
  filterToCql2,
  type Cql2,
} from '../../lib/filters/to-cql2-json';
import type { ActiveFilter } from '../../lib/filters/types';
import { isList } from '../../lib/support/objects';
import type { ProvidedSource, SourceProvider } from '../../core/data/types';

type Param = [name: string, value: string];

export const cqlProvider = providerOf((filters, given) => {
  const conditions = filters.map((filter) => filterToCql(filter));
  const own = given.get('filter');
  if (own) conditions.unshift(`(${own})`);
  return [['filter', conditions.join(' AND ')]];
});

export const cql2Provider = providerOf((filters, given) => {
  const conditions = filters.map(filterToCql2);
  const own = given.get('filter')?.trim();
  if (own) conditions.unshift(readCql2(own));
  return [
    ['filter-lang', 'cql2-json'],
    ['filter', allOfCql2(conditions)],
  ];
});

export const queryProvider = providerOf((filters) => filters.flatMap(paramsOf));

/** `toParams` gets at least one filter, and the params that the URL already has. */
function providerOf(
  toParams: (
    filters: readonly ActiveFilter[],
    given: URLSearchParams,
  ) => Param[],
): SourceProvider {
  return {
    resolve: ({ source, filters }) =>
      mapUrls(source, (url) => {
        if (filters.length === 0) return url;
        const given = new URLSearchParams(splitUrl(url)[1]);
        return withParams(url, toParams(filters, given));
      }),
  };
}

function readCql2(filter: string): Cql2 {
  if (!filter.startsWith('{')) return readCql2Text(filter);
  try {
    return JSON.parse(filter) as Cql2;
  } catch (cause) {
    throw new Error('the CQL2 filter in the URL is not valid JSON', { cause });
  }
}

/** Martin hands a function each param as JSON where it parses, else as text. */
function paramsOf({ column, value }: ActiveFilter): Param[] {
  if (isList(value)) return [[column, JSON.stringify(value)]];
  return Object.entries(value).map(([end, bound]) => [
    `${column}_${end}`,
    String(bound),
  ]);
}

function mapUrls(
  source: ProvidedSource,
  change: (url: string) => string,
): ProvidedSource {
  const changed = { ...source };
  delete changed['filterWith'];
  for (const key of ['url', 'data']) {
    if (typeof source[key] === 'string') changed[key] = change(source[key]);
  }
  const { data } = source;
  if (isFileData(data) && 'url' in data)
    changed['data'] = { ...data, url: change(data.url) };
  if (isList(source['tiles']))
    changed['tiles'] = (source['tiles'] as string[]).map(change);
  return changed;
}

/** By hand, as `URL` would escape the `{z}` of a tile template. */
function withParams(url: string, params: Param[]): string {
  const [path, query] = splitUrl(url);
  const names = params.map(([name]) => encodeURIComponent(name));
  const kept = query
    .split('&')
    .filter((pair) => pair && !names.includes(pair.split('=')[0]!));
  const added = params.map((param) => param.map(encodeURIComponent).join('='));
  return `${path}?${[...kept, ...added].join('&')}`;
}

function splitUrl(url: string): [path: string, query: string] {
  const [path = '', query = ''] = url.split(/\?(.*)/s);
  return [path, query];
}
