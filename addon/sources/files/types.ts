import type { FileOptions } from '../../lib/files/types';
import type { GeoJsonSource } from '../../core/config/types';

/** A file that is read into GeoJSON. Its content decides the format. */
export interface FileSource extends Omit<GeoJsonSource, 'type' | 'data'> {
  type:
    | 'file'
    | 'csv'
    | 'tsv'
    | 'gpx'
    | 'kml'
    | 'kmz'
    | 'topojson'
    | 'shapefile'
    | 'xlsx';
  /** Its URL. */
  data: string;
}

declare module '../../core/config/types' {
  interface SourceTypes {
    files: FileSource;
  }
  interface SourceKeys {
    /** Limits and hints for reading a file. */
    fileOptions?: FileOptions;
  }
}
