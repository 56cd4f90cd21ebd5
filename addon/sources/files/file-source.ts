import type { FeatureCollection } from 'geojson';
import type { FileOptions } from '../../lib/files/types';
import { isDictionary, omit, textOf } from '../../lib/support/objects';
import type { Reject, SourceSpec } from '../../core/config/normal-form';

export const FILE_TYPES = [
  'file',
  'csv',
  'tsv',
  'gpx',
  'kml',
  'kmz',
  'topojson',
  'shapefile',
  'xlsx',
];
const FILE_URL =
  /^[^?#]*\.(csv|tsv|gpx|km[lz]|topojson|zip|shp|xlsx?|gz|geojson[ls]|ndjson|jsonl|gpkg|parquet)($|[?#])/i;

export interface ReadFile {
  collection: FeatureCollection;
  warnings: readonly string[];
  /** Roughly how long it is as GeoJSON text. */
  weight: number;
}

/** The `data` of a GeoJSON source that we read, and the engine cannot. */
export type FileData = { type: 'file' } & (
  { url: string; options: FileOptions } | { read: ReadFile }
);

export function isFileData(data: unknown): data is FileData {
  return isDictionary(data) && data['type'] === 'file';
}

/** Whether a GeoJSON source has `fileOptions`, or the URL of a file in another format. */
export function impliesFile(spec: SourceSpec): boolean {
  const url = spec.type === 'geojson' && urlOf(spec);
  return url ? Boolean(spec['fileOptions']) || FILE_URL.test(url) : false;
}

function urlOf(spec: SourceSpec): string | undefined {
  return textOf(spec['data']) ?? textOf(spec['url']);
}

/** Turns a source that names a file into a GeoJSON one. Any other is returned as it is. */
export function readFileSpec(
  spec: SourceSpec,
  path: string,
  reject: Reject,
): SourceSpec | undefined {
  if (!impliesFile(spec) && !FILE_TYPES.includes(spec.type)) return spec;
  const url = urlOf(spec);
  if (!url) return reject(`${path}.data`, 'expected the URL of a file');
  const options = spec['fileOptions'] ?? {};
  if (!isDictionary(options))
    return reject(`${path}.fileOptions`, 'expected an object');
  const data: FileData = { type: 'file', url, options };
  return { ...omit(spec, ['url', 'fileOptions']), type: 'geojson', data };
}
