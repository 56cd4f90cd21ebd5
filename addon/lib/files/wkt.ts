import type { Geometry } from 'geojson';
import { loaded } from '../support/load';

const SRID = /^SRID=(\d+);\s*/i;
const START =
  /^(SRID=\d+;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON)\s*(Z?M?)\s*(\(|EMPTY)/i;
/** Matches a type with no Z or M, and captures its first position. */
const UNMARKED = /(POINT|LINESTRING|POLYGON)(?=[ (]*\(([^(),]+))/gi;
const MARKS = ['', '', '', ' Z', ' ZM'];

export function isWkt(text: string): boolean {
  return START.test(text);
}

/** The EPSG code that PostGIS writes before a geometry. Its 0 means unknown. */
export function sridOf(text: string): string | undefined {
  const code = SRID.exec(text)?.[1];
  return code === '0' ? undefined : code;
}

/**
 * Resolves to a reader of WKT and EWKT. It gives null for an empty geometry,
 * and undefined for text that it cannot read.
 */
export async function loadWktReader(): Promise<
  (text: string) => Geometry | null | undefined
> {
  const { wktToGeoJSON } = await loaded('WKT', import('betterknown'));
  return (text) => {
    // The parser skips only plain spaces, and needs the Z that PostGIS leaves out.
    const standard = text
      .replace(SRID, '')
      .replace(/[^\S ]/g, ' ')
      .replace(
        UNMARKED,
        (type, _, first: string) =>
          type + (MARKS[first.trim().split(/ +/).length] ?? ''),
      );
    try {
      return wktToGeoJSON(standard);
    } catch {
      return undefined;
    }
  };
}
