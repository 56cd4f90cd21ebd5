// This file works out what the headers of a table say about its coordinates.
import { fold } from '../support/fold';
import { signOf, type Axis } from './degrees';

/** How surely a column holds a coordinate. A lower rank is surer. */
export const RANK = {
  /** `latitude` */
  exact: 0,
  /** `lat`, `纬度` */
  plain: 1,
  /** `LAT_WGS84` */
  formatted: 2,
  /** `site_lat` */
  qualified: 3,
  /** `Y`, `northing` */
  grid: 4,
  /** `reclat`, `centroid_y` */
  possible: 5,
  /** `north`, or `Breite`, which is also a width. */
  vague: 6,
  /** `lat_error` */
  unlikely: 7,
};

export interface AxisName {
  index: number;
  axis: Axis;
  rank: number;
  /** The rest of the name, which the two columns of a pair share. */
  stem: string;
  /** The stem without words for formats and parts, which `lat_deg` and `lat_min` share. */
  subject: string;
  part?: 'minutes' | 'seconds';
  /** Whether the header says south or west. */
  isNegative?: boolean;
}

const anyOf = (words: string): RegExp =>
  new RegExp(`^(?:${fold(words).trim().split(/\s+/).join('|')})$`);

const WORDS: Record<
  Axis,
  Record<'sure' | 'grid' | 'vague' | 'glued', RegExp>
> = {
  latitude: {
    sure: anyOf(`lat lati latt?itude? latitudine latitudes breitengrad
        breedtegraad breddegrad breiddargráða leveysaste enlem lintang широта
        [纬緯]度 [北南][纬緯] 위도 ละติจูด अक्षांश vĩđộ خطالعرض קורוחב`),
    grid: anyOf(
      'y ycoord(inate)? ykoord(inate)? northing hochwert y좌표 y[坐座][标標]',
    ),
    vague: anyOf(`breite breedte bredde? szerokość šířka šírka širina
        szélesség platuma πλάτος north nord norte`),
    glued: /lat(itude)?|[纬緯]度/,
  },
  longitude: {
    sure: anyOf(`lon lng long longi longt?itude? longitudine longitudes
        lae?ngengrad lengtegraad l(æ|e)ngdegrad lengdargráða pituusaste boylam
        bujur долгота довгота [经經経]度 [东東西][经經経] 경도 ลองจิจูด देशांतर
        kinhđộ خطالطول קואורך`),
    grid: anyOf(
      'x xcoord(inate)? xkoord(inate)? easting rechtswert x좌표 x[坐座][标標]',
    ),
    vague: anyOf(`lae?nge lengte l(æ|e|ä)ngde? długość délka dĺžka dužina
        hosszúság ilguma μήκος east ost este`),
    glued: /lon(g(itude)?)?|lng|[经經経]度/,
  },
};
const AXES = ['latitude', 'longitude'] as const;
const FORMAT = anyOf(`dec decimal dd d deg degs degrees? grad grados graus dms
  wgs nad etrs gda epsg gps geo point coord coords coordinates? koordinate
  coordenada x y num 84 83 89 4326`);
const GEOGRAPHIC = /^(geogra|zemepis|foldrajzi|γεωγραφ)/;
const NOT_A_PLACE = anyOf(`err errors? acc accuracy uncertainty unc precision
  sd std stdev sigma var variance delta diff offset span res resolution fehler`);
const MINUTES = anyOf('m mm mins? minutes? minuten minutos');
const SECONDS = anyOf('s ss secs? seconds? sek sekunden seg segundos');
const HEMISPHERE = anyOf('h hem hemi hemis hemisphere dir direction ref ns ew');

export function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$1$2 ');
  return fold(spaced).match(/\p{L}+|\d+/gu) ?? [];
}

/** The columns whose names mention an axis. */
export function axisNames(names: readonly string[]): AxisName[] {
  const mentions = names.flatMap((name, index) => {
    const mention = mentionIn(wordsOf(name));
    return mention ? { ...mention, name, index } : [];
  });
  const wordsBeside = (axis: Axis): Set<string> =>
    new Set(mentions.flatMap((each) => (each.axis === axis ? each.rest : [])));
  const shared = {
    latitude: wordsBeside('longitude'),
    longitude: wordsBeside('latitude'),
  };

  return mentions.map(({ name, index, axis, rank, rest: all }) => {
    // The "s" of `lat_s` is no hemisphere if there is also a `lon_s`.
    const sides = all.filter((w) => signOf(w, axis) && !shared[axis].has(w));
    const rest = all.filter((word) => !sides.includes(word));
    const others = rest.filter((w) => !FORMAT.test(w) && !GEOGRAPHIC.test(w));
    const has = (words: RegExp): boolean => others.some((w) => words.test(w));
    const subject = others.filter(
      (word) => ![MINUTES, SECONDS, HEMISPHERE].some((is) => is.test(word)),
    );

    const isGrid = rank === RANK.grid;
    if (has(NOT_A_PLACE)) rank = RANK.unlikely;
    else if (name.trim().toLowerCase() === axis) rank = RANK.exact;
    else if (rank === RANK.plain && rest.length > 0)
      rank = others.length > 0 ? RANK.qualified : RANK.formatted;
    else if (rank === RANK.vague && others.length < rest.length)
      rank = RANK.possible;
    else if (isGrid && others.length > 0) rank = RANK.possible;
    return {
      index,
      axis,
      rank,
      // A "Y" belongs with an "X" before it belongs with a "lon".
      stem: [isGrid ? 'xy' : '', ...rest.filter((w) => !/^[xy]$/.test(w))].join(
        ' ',
      ),
      subject: subject.join(' '),
      part: has(MINUTES) ? 'minutes' : has(SECONDS) ? 'seconds' : undefined,
      isNegative:
        /南[纬緯]|西[经經経]/.test(name) ||
        (sides.length > 0 && sides.every((w) => signOf(w, axis) === -1)),
    };
  });
}

/** Whether a header such as `N/S` or `Hemisphere` says that it holds hemispheres. */
export function namesHemisphere(name: string): boolean {
  return /^(n(orth)?(or)?s(outh)?|e(ast)?(or)?w(est)?|we)(ind\w*)?$|^hemis/.test(
    wordsOf(name).join(''),
  );
}

/** The axes that a header mentions, in order, as `lon_lat` mentions two. */
export function axesIn(name: string): Axis[] {
  const joined = wordsOf(name).join(' ');
  if (/(lon\w*|lng) ?lat|\bx ?y\b/.test(joined))
    return ['longitude', 'latitude'];
  return /lat\w* ?(lon|lng)|\by ?x\b/.test(joined) ? [...AXES] : [];
}

function mentionIn(
  words: string[],
): { axis: Axis; rank: number; rest: string[] } | undefined {
  const whole = words.join('');
  const kinds = [
    ['sure', RANK.plain],
    ['grid', RANK.grid],
    ['vague', RANK.vague],
  ] as const;
  for (const [kind, rank] of kinds) {
    for (const axis of AXES) {
      const pattern = WORDS[axis][kind];
      const at = words.findIndex((word) => pattern.test(word));
      if (at >= 0)
        return { axis, rank, rest: words.filter((_, each) => each !== at) };
      if (pattern.test(whole)) return { axis, rank, rest: [] };
    }
  }
  for (const axis of AXES) {
    const rest = wordsOf(words.join(' ').replace(WORDS[axis].glued, ' '));
    if (rest.join('') === whole) continue;
    const isSure = rest.every((word) => FORMAT.test(word) || word === 'intpt');
    return { axis, rank: isSure ? RANK.plain : RANK.possible, rest };
  }
  return undefined;
}
