/** An EPSG code, as `27700` or `"EPSG:27700"`, a PROJ string, or WKT. */
export type Crs = string | number;

export const WGS84 = '4326';
export const WEB_MERCATOR = '3857';

/** Other codes that servers and older files use for the same systems. */
const SYNONYMS = new Map([
  ['4979', WGS84],
  ['3785', WEB_MERCATOR],
  ['102100', WEB_MERCATOR],
  ['102113', WEB_MERCATOR],
  ['900913', WEB_MERCATOR],
]);
/** A code alone, after its authority, or at the end of an OGC URN or URL. */
const CODE = /^(?:(?:\S*[:/])?(?:epsg|esri)(?:\S*[:/#])?\s*)?(\d{4,6})$/i;
const OGC_NAME = /^(?:\S*[:/])?(?:crs:?(84h?|83|27)|wgs ?84)$/i;
/** Most Shapefiles have this .prj, and so need neither proj4 nor the tables. */
const WGS84_WKT = /^GEOGCS\["(GCS_WGS_1984|WGS 84)"/;
const OGC_CODES: Record<string, string> = { 83: '4269', 27: '4267' };

/** The EPSG or Esri code that names a system. Undefined for a PROJ string, and for most WKT. */
export function codeOf(crs: Crs): string | undefined {
  const text = String(crs).trim();
  if (WGS84_WKT.test(text)) return WGS84;
  if (text.length > 200) return undefined;
  const named = OGC_NAME.exec(text);
  if (named) return OGC_CODES[named[1] ?? ''] ?? WGS84;
  const code = CODE.exec(text)?.[1];
  return code && (SYNONYMS.get(code) ?? code);
}

export function isCrs(value: unknown): value is Crs {
  return typeof value === 'string'
    ? value.trim() !== ''
    : Number.isInteger(value);
}
