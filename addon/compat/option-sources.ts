import type { Source } from '../core/config/normal-form';
import {
  readGroup,
  withLoaded,
  type GroupConfig,
} from '../core/config/read-group';
import type { Readers } from '../core/config/readers';
import type { ColumnSource } from '../core/data/column-reader';
import { isDictionary, isList, type Dictionary } from '../lib/support/objects';
import { columnSources } from '../core/plan/column-sources';
import { loadContent } from '../core/plan/load-content';

/** Where to read a column, given SQL, GeoJSON, or the config of a group or source. */
export async function optionSources(
  input: unknown,
  column: string,
  readers: Readers,
  shared: ReadonlyMap<string, Source> | undefined,
  signal: AbortSignal,
): Promise<ColumnSource[]> {
  let config: GroupConfig = { id: 'options', layers: [], ...asConfig(input) };
  const { load } = readGroup(config, readers);
  if (load) config = withLoaded(config, await loadContent(load, signal));

  const group = readGroup(config, readers);
  // The filter on this column may say which of the group's layers have it.
  const declared = group.filters.find((filter) => filter.column === column);
  const drawn = columnSources(
    group,
    declared ?? { type: 'multi-select', column },
    shared,
  );
  if (drawn.length > 0) return drawn;

  const own = [...group.sources.values()].flatMap(({ spec: source }) =>
    (isList(source['source-layers']) ? source['source-layers'] : [{}]).map(
      (layer) => ({
        source,
        sourceLayer: (layer as { id?: string }).id,
      }),
    ),
  );
  if (own.length > 0) return own;
  throw (
    group.problems[0] ??
    new Error('the config has no source; pass map= for one in @sources')
  );
}

function asConfig(input: unknown): Dictionary {
  if (typeof input === 'string' || isList(input))
    return { type: 'carto', sql: input };
  if (!isDictionary(input))
    throw new Error('expected SQL, GeoJSON or a config');
  return String(input['type']).startsWith('Feature')
    ? { type: 'geojson', data: input }
    : input;
}
