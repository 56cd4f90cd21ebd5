import type { Feature } from 'geojson';
import type { FileInput } from '../tables/limits';
import type { TableOptions } from '../tables/types';

/** One of several files that are read together, such as the parts of a Shapefile. */
export type NamedFile = File | { name: string; bytes: FileInput };

export interface FileOptions extends Omit<
  TableOptions,
  'signal' | 'onProgress' | 'onWarning'
> {
  /**
   * The coordinate system, as an EPSG code, a PROJ string or WKT. It wins over
   * the one that the file declares.
   */
  crs?: string | number;
  /** The most that a KMZ may unpack to. Defaults to 400 MB. */
  maxUnpackedBytes?: number;
  /** The column of a table that holds latitudes. By default it is found by its name. */
  latitude?: string;
  /** The column of a table that holds longitudes. By default it is found by its name. */
  longitude?: string;
  /** The one object of a TopoJSON file to read. Defaults to all. */
  object?: string;
}

export interface FileFeatures {
  features: Feature[];
  /** What was skipped or looks wrong, as sentences. */
  warnings: string[];
}
