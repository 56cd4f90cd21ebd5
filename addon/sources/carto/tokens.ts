// The Maps API fills in Mapnik's `!tokens!` for each tile. The SQL API does not know them.

const HALF_WORLD = 20_037_508.342789244;
const WORLD = `ST_MakeEnvelope(${[-HALF_WORLD, -HALF_WORLD, HALF_WORLD, HALF_WORLD].join(', ')}, 3857)`;
const TILE_PIXELS = 256;
/** The size of a pixel in metres, by which Mapnik works out a scale. */
const SCREEN_PIXEL = 0.00028;
const CLOSE_ZOOM = 22;

/**
 * The query as it would be for one tile of the whole world. Its pixels are
 * those of a close zoom, at which a query that drops small features drops none.
 */
export function withoutTokens(sql: string): string {
  // A grid of such pixels would have more cells than any server can make.
  const zoom = /(hexagon|rectangle|square)grid\s*\(/i.test(sql)
    ? 0
    : CLOSE_ZOOM;
  const pixel = (2 * HALF_WORLD) / TILE_PIXELS / 2 ** zoom;
  return sql
    .replace(/!(tile_)?bbox!/g, WORLD)
    .replace(/!pixel_(width|height)!/g, String(pixel))
    .replaceAll('!scale_denominator!', String(pixel / SCREEN_PIXEL));
}
