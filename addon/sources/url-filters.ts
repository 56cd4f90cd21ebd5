// Providers for servers that take a filter in the URL.
import { isFileData } from '../config/file-source';
import { filterToCql, type CqlDialect } from '../filters/to-cql';
import type { ActiveFilter } from '../filters/types';
import { isList } from '../support/objects';
import type { ProvidedSource, SourceProvider } from './types';

type Param = [name: string, value: string];

export function cqlProvider(dialect: CqlDialect): SourceProvider {
  return {
    resolve: ({ source, filters }) =>
      mapUrls(source, (url) => {
        if (filters.length === 0) return url;
        const conditions = filters.map((filter) =>
          filterToCql(filter, dialect),
        );
        const own = new URLSearchParams(url.split('?')[1]).get('filter');
        if (own) conditions.unshift(`(${own})`);
        return withParams(url, [['filter', conditions.join(' AND ')]]);
      }),
  };
}

export const queryProvider: SourceProvider = {
  resolve: ({ source, filters }) =>
    mapUrls(source, (url) => withParams(url, filters.flatMap(paramsOf))),
};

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
  if (params.length === 0) return url;
  const [path, query = ''] = url.split(/\?(.*)/s);
  const names = params.map(([name]) => encodeURIComponent(name));
  const kept = query
    .split('&')
    .filter((pair) => pair && !names.includes(pair.split('=')[0]!));
  const added = params.map((param) => param.map(encodeURIComponent).join('='));
  return `${path}?${[...kept, ...added].join('&')}`;
}
