import type { Feature } from 'geojson';
import type { Crs } from '../crs/codes';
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
  crs?: Crs;
  /** The one file of a zip to read, by its name without the ending. Defaults to all. */
  layer?: string;
  /** The column of a table that holds WKT, GeoJSON or pairs such as `40.79, -73.95`. */
  geometry?: string;
  /** Which half of a pair in one column comes first. By default the header and the values decide. */
  coordinateOrder?: 'latitude-first' | 'longitude-first';
  /** The column of a table that holds latitudes. By default it is found by its name and values. */
  latitude?: string;
  /** The column of a table that holds longitudes. By default it is found by its name and values. */
  longitude?: string;
  /** The one object of a TopoJSON file to read. Defaults to all. */
  object?: string;
}

export interface FileFeatures {
  features: Feature[];
  /** What was skipped or looks wrong, as sentences. */
  warnings: string[];
}
