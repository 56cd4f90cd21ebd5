import type { SourceKind } from '../../core/source-kind';

const code = (): Promise<typeof import('./url-filters')> =>
  import('./url-filters');

/** Servers that take a filter in the URL: as CQL text, as CQL2 JSON, or as plain params. */
export const cql: SourceKind = {
  dialects: ['cql', 'cql2', 'query'],
  providers: {
    cql: {
      load: async () => (await code()).cqlProvider,
      takesExclusions: true,
    },
    cql2: {
      load: async () => (await code()).cql2Provider,
      takesExclusions: true,
    },
    query: { load: async () => (await code()).queryProvider },
  },
};
