'use strict';

/** As in CARTO, a final semicolon is forgiven but a final `--` comment swallows the bracket. */
function subquery(sql) {
  return `(${sql.replace(/;\s*$/, '')}) AS cdbq`;
}

/** Fills in Mapnik's tokens for a tile, wherever they stand. Only the Maps API does. */
function fillTokens(sql, bounds = 'ST_TileEnvelope(0, 0, 0)', zoom = 0) {
  const pixel = 156_543.033928041 / 2 ** zoom;
  return sql
    .replaceAll('!bbox!', bounds)
    .replace(/!pixel_(width|height)!/g, pixel)
    .replaceAll('!scale_denominator!', pixel / 0.00028);
}

function quoteName(name) {
  return `"${name.replaceAll('"', '""')}"`;
}

module.exports = { fillTokens, quoteName, subquery };
