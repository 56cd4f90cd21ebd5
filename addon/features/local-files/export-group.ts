import type { Feature } from 'geojson';
import type { Source } from '../../core/config/normal-form';
import { reaches } from '../../core/config/read-filters';
import { writeCsv } from '../../lib/files/write-csv';
import { writeGeoJson } from '../../lib/files/write-geojson';
import { filterToPredicate } from '../../lib/filters/to-predicate';
import { featuresOf } from '../../lib/geometry/features';
import { sessionOf, type MapSession } from '../../core/session/map-session';
import type { MapHandle } from '../../core/session/types';
import type { GroupModel } from '../../core/state/group-model';
import { configError, dataError, unknownName } from '../../lib/support/errors';
import { Pacer } from '../../lib/support/pacer';
import { drawnBy } from './drawn-by';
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

  const { signal } = new AbortController();
  const features: Feature[] = [];
  for (const [source, layers] of sources) {
    const tests = await Promise.all(
      layers.map(async (layer) => {
        const isDrawn = await drawnBy(
          group,
          layer,
          source,
          session.state.camera.zoom,
        );
        const filters = group.filters
          .filter(({ definition }) => reaches(definition, layer))
          .flatMap(({ active }) => (active ? filterToPredicate(active) : []));
        return (feature: Feature): boolean =>
          filters.every((keeps) => keeps(feature.properties ?? {})) &&
          isDrawn(feature);
      }),
    );
    const data = session.planner.downloads.geojson(source.spec['data'], signal);
    await pacer.each(featuresOf(await data), (feature) => {
      if (tests.some((test) => test(feature)))
        features.push(withJoinedRow(group, source, feature));
    });
  }
  return features;
}

function withJoinedRow(
  { join, definition }: GroupModel,
  source: Source,
  feature: Feature,
): Feature {
  if (definition.join?.source !== source.id) return feature;
  const property = definition.join.featureKey ?? source.spec['promoteId'];
  const key = (
    typeof property === 'string' ? feature.properties?.[property] : feature.id
  ) as string | undefined;
  const row = join?.row(key ?? '');
  return row
    ? { ...feature, properties: { ...row, ...feature.properties } }
    : feature;
}
