import type { Feature } from 'geojson';
import type { Source } from '../../core/config/normal-form';
import { reaches } from '../../core/config/read-filters';
import { writeCsv } from '../../lib/files/write-csv';
import { writeGeoJson } from '../../lib/files/write-geojson';
import { filterToPredicate } from '../../lib/filters/to-predicate';
import { featuresOf } from '../../lib/geometry/features';
import { sessionOf, type MapSession } from '../../core/session/map-session';
import type { MapHandle } from '../../core/session/types';
import type { FilterModel } from '../../core/state/filter-model';
import type { GroupModel } from '../../core/state/group-model';
import { configError, dataError, unknownName } from '../../lib/support/errors';
import { Pacer } from '../../lib/support/pacer';
import { drawnBy } from './drawn-by';
import {
  exportedFeature,
  readTimeline,
  type Entry,
  type ExportedTimeline,
} from './export-dates';
import { exportableSources } from './exportable';

export type ExportFormat = 'geojson' | 'csv';

const WRITERS = { geojson: writeGeoJson, csv: writeCsv };

/** The features that a group's filters now keep, in or out of view, as a file. */
export async function exportGroup(
  map: MapHandle,
  id: string,
  format: ExportFormat = 'geojson',
): Promise<Blob> {
  const session = sessionOf(map);
  const group = session.state.group(id);
  if (!Object.hasOwn(WRITERS, format))
    throw configError(id, unknownName('format', format, Object.keys(WRITERS)));
  const pacer = new Pacer();
  try {
    return await WRITERS[format](await kept(session, group, pacer), pacer);
  } catch (cause) {
    throw dataError(`${id}.export`, cause);
  }
}

async function kept(
  session: MapSession,
  group: GroupModel,
  pacer: Pacer,
): Promise<Feature[]> {
  const sources = exportableSources(session, group);
  if (sources.size === 0)
    throw new Error(
      'only a group with loaded GeoJSON or file data can be exported',
    );

  const entries = new Map<Source, Entry[]>();
  for (const source of sources.keys())
    entries.set(source, await entriesOf(session, group, source, pacer));

  const isReached = (source: Source, { definition }: FilterModel): boolean =>
    sources.get(source)!.some((layer) => reaches(definition, layer));
  const timelines = new Map<FilterModel, ExportedTimeline>();
  for (const filter of group.filters) {
    if (filter.type !== 'timeline') continue;
    const reached = [...entries].flatMap(([source, list]) =>
      isReached(source, filter) ? list : [],
    );
    timelines.set(filter, await readTimeline(filter, reached, pacer));
  }

  const { zoom } = session.state.camera;
  const features: Feature[] = [];
  for (const [source, layers] of sources) {
    const tests = await Promise.all(
      layers.map(async (layer) => {
        const isDrawn = await drawnBy(group, layer, source, zoom);
        const filters = group.filters
          .filter(({ definition }) => reaches(definition, layer))
          .flatMap((filter) => testOf(filter, timelines.get(filter)) ?? []);
        return (entry: Entry): boolean =>
          filters.every((keeps) => keeps(entry)) && isDrawn(entry.feature);
      }),
    );
    const dated = [...timelines].flatMap(([filter, timeline]) =>
      isReached(source, filter) ? timeline : [],
    );
    await pacer.each(entries.get(source)!, (entry) => {
      if (tests.some((test) => test(entry)))
        features.push(exportedFeature(entry, dated));
    });
  }
  return features;
}

/** Undefined when the filter keeps every row. */
function testOf(
  { active }: FilterModel,
  timeline: ExportedTimeline | undefined,
): ((entry: Entry) => boolean) | undefined {
  if (!active) return undefined;
  const keeps = filterToPredicate({ ...active, ...timeline?.reading });
  return ({ feature, row }) =>
    keeps((timeline?.isJoined ? row : feature.properties) ?? {});
}

async function entriesOf(
  { planner }: MapSession,
  { join, definition }: GroupModel,
  source: Source,
  pacer: Pacer,
): Promise<Entry[]> {
  const { signal } = new AbortController();
  const data = await planner.downloads.geojson(source.spec['data'], signal);
  const table = definition.join?.source === source.id ? join : undefined;
  const property = definition.join?.featureKey ?? source.spec['promoteId'];
  const entries: Entry[] = [];
  await pacer.each(featuresOf(data), (feature) => {
    const key = (
      typeof property === 'string' ? feature.properties?.[property] : feature.id
    ) as string | undefined;
    entries.push({ feature, row: table?.row(key ?? '') });
  });
  return entries;
}
