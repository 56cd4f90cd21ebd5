import type { Feature } from 'geojson';
import type { TableOptions } from '../tables/types';

export interface FileOptions extends Omit<
  TableOptions,
  'signal' | 'onProgress'
> {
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
