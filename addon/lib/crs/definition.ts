import { codeOf, WEB_MERCATOR, type Crs } from './codes';
import { datumByCode, datumByName, type Datum } from './datums';
import { forProj4, horizontalPart, ownCode } from './wkt';

/** A coordinate system, with its projection and its datum apart. */
export interface Definition {
  /** A PROJ string or WKT, for proj4. */
  projection: string;
  /** Undefined if the datum is not in our table. */
  datum: Datum | undefined;
  /** Whether `projection` has a shift to WGS 84 of its own, which wins over the table's. */
  hasOwnShift: boolean;
  /** A datum grid that it asks for, and that we do not have. */
  grid?: string;
}

const SPHERICAL_MERCATOR: Definition = {
  projection: '+proj=merc +a=6378137 +b=6378137',
  datum: undefined,
  hasOwnShift: true,
};
/** The datums that a PROJ string can name, by the codes of their geographic systems. */
const PROJ_DATUMS = new Map([
  ['nad27', '4267'],
  ['osgb36', '4277'],
  ['potsdam', '4314'],
  ['nzgd49', '4272'],
]);
/** The datums that well-known grids belong to. */
const GRID_DATUMS: [RegExp, string][] = [
  [/ostn/i, '4277'],
  [/beta2007/i, '4314'],
  [/conus|ntv2_0/i, '4267'],
  [/nzgd2k/i, '4272'],
];

/** Rejects with a reason, as a clause, if the system is unknown. */
export async function definitionOf(crs: Crs): Promise<Definition> {
  const code = codeOf(crs);
  if (code) {
    const listed = await fromCode(code);
    if (listed) return listed;
    throw new Error('its code is not in the built-in table');
  }
  const text = String(crs).trim();
  if (/(^|\s)\+proj=/.test(text)) return fromProjString(text);
  if (/^\w+\s*\[/.test(text)) return fromWkt(text);
  const init = /\+init=(\S+)/.exec(text)?.[1];
  if (init) return definitionOf(init);
  throw new Error('it is not an EPSG code, a PROJ string or WKT');
}

async function fromCode(code: string): Promise<Definition | undefined> {
  if (code === WEB_MERCATOR) return SPHERICAL_MERCATOR;
  const { SYSTEMS } = await import('./generated/systems');
  const at = SYSTEMS.indexOf(` ${code}:`);
  if (at < 0) return undefined;
  const start = SYSTEMS.lastIndexOf('\n', at) + 1;
  const terms = SYSTEMS.slice(start, SYSTEMS.indexOf('|', start));
  const datum = datumByCode(/:(\d+)/.exec(SYSTEMS.slice(at, at + 20))![1]!)!;
  const projection = `${terms} ${datum.ellipsoid}`;
  return { projection, datum, hasOwnShift: false };
}

function fromProjString(text: string): Definition {
  const term = (name: string): string | undefined =>
    new RegExp(`\\+${name}=(\\S+)`).exec(text)?.[1];
  const grid = term('nadgrids');
  const named = term('datum')?.toLowerCase();
  const code =
    PROJ_DATUMS.get(named ?? '') ??
    GRID_DATUMS.find(([pattern]) => pattern.test(grid ?? ''))?.[1];
  return {
    projection: text.replace(/\+nadgrids=\S+/, '').trim(),
    datum: code ? datumByCode(code) : undefined,
    hasOwnShift:
      Boolean(term('towgs84') ?? (named && !code)) || grid === '@null',
    grid: grid === '@null' ? undefined : grid,
  };
}

async function fromWkt(text: string): Promise<Definition> {
  if (/Auxiliary_Sphere"|Pseudo.Mercator|Web_Mercator/i.test(text))
    return SPHERICAL_MERCATOR;
  const wkt = horizontalPart(text);
  const code = ownCode(wkt);
  const listed = code && (await fromCode(code));
  if (listed) return listed;
  const name = /\b(?:DATUM|ENSEMBLE)\s*\[\s*"([^"]*)"/i.exec(wkt)?.[1];
  const projection = forProj4(wkt);
  return {
    projection,
    datum: name ? datumByName(name) : undefined,
    hasOwnShift: /\b(TOWGS84|ABRIDGEDTRANSFORMATION)\s*\[/i.test(projection),
  };
}
