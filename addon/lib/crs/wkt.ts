/** Leaves out the system of heights, which Esri appends and others wrap around. */
export function horizontalPart(wkt: string): string {
  return wkt
    .replace(/^(COMPD_CS|COMPOUNDCRS)\s*\[\s*"[^"]*"\s*,\s*/i, '')
    .replace(/,\s*(VERTCS|VERT_CS|VERTCRS)\s*\[[^]*$/i, '');
}

/** The EPSG code that WKT 2 gives for the whole of a projected system. */
export function ownCode(wkt: string): string | undefined {
  if (!/^PROJCRS/i.test(wkt)) return undefined;
  return /ID\["EPSG",\s*(\d+)\]\s*(,\s*REMARK\["[^"]*"\]\s*)?\]$/i.exec(
    wkt,
  )?.[1];
}

/**
 * Proj4 misreads a few projections in WKT without an error. Those are rewritten
 * as PROJ strings, or refused. Any other WKT is returned as it is.
 */
export function forProj4(wkt: string): string {
  if (/METHOD\["(Hotine|Laborde) Oblique/i.test(wkt))
    throw new Error('proj4 misreads this projection in WKT 2');
  const terms = termsOf(wkt);
  if (!terms) return wkt;
  const [, radius, flattening] =
    /SPHEROID\["[^"]*",\s*([\d.]+),\s*([\d.]+)/.exec(wkt) ?? [];
  const unit = [...wkt.matchAll(/UNIT\["[^"]*",\s*([\d.]+)/g)].at(-1)?.[1] ?? 1;
  const meridian = /PRIMEM\["[^"]*",\s*([-\d.]+)/.exec(wkt)?.[1] ?? 0;
  const metres = (name: string): number => parameter(wkt, name) * Number(unit);
  return [
    terms,
    `+x_0=${metres('False_Easting')} +y_0=${metres('False_Northing')}`,
    `+a=${radius} ${Number(flattening) ? `+rf=${flattening}` : `+b=${radius}`}`,
    `+to_meter=${unit} +pm=${meridian}`,
  ].join(' ');
}

function termsOf(wkt: string): string | undefined {
  const value = (name: string): number => parameter(wkt, name);
  const centre = `+lon_0=${value('Central_Meridian')}`;
  const parallel = `+lat_ts=${value('Standard_Parallel_1')}`;
  switch (/PROJECTION\["([^"]*)"/.exec(wkt)?.[1]) {
    case 'Mercator':
    case 'Mercator_2SP':
      return `+proj=merc ${centre} ${parallel}`;
    case 'Stereographic_North_Pole':
      return `+proj=stere +lat_0=90 ${centre} ${parallel}`;
    case 'New_Zealand_Map_Grid':
      return '+proj=nzmg +lat_0=-41 +lon_0=173';
    case 'Krovak':
      // Esri marks the form whose axes point south and west by leaving them unturned.
      return value('X_Scale') === 1
        ? `+proj=krovak +axis=swu +lat_0=49.5 +lon_0=${value('Longitude_Of_Center')} +k=0.9999`
        : undefined;
    default:
      return undefined;
  }
}

function parameter(wkt: string, name: string): number {
  const pattern = new RegExp(`PARAMETER\\["${name}",\\s*([^\\]]+)`, 'i');
  return Number(pattern.exec(wkt)?.[1] ?? 0);
}
