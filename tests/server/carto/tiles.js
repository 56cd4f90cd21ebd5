'use strict';

const { fromGeojsonVt } = require('vt-pbf');
const { readFeatures } = require('./features');
const { fillTokens } = require('./sql-text');

const EXTENT = 4096;
const TILE_PIXELS = 256;
const MAX_ZOOM = 24;

/** Resolves to an encoded vector tile, or to null where no layer has a feature. */
async function cutTile(account, { layers, buffer }, [z, x, y]) {
  if (!isWithin(z, MAX_ZOOM) || ![x, y].every((n) => isWithin(n, 2 ** z - 1))) {
    throw new Error(`Invalid tile coordinates ${z}/${x}/${y}`);
  }
  // PGlite's PostGIS has no ST_AsMVTGeom, so the clipping happens here.
  const { default: geojsonvt } = await import('geojson-vt');
  const margin = buffer / TILE_PIXELS;
  const bounds = `ST_TileEnvelope(${z}, ${x}, ${y}, margin => ${margin})`;

  const cut = [];
  for (const { id, from, columns } of layers) {
    const features = await readFeatures(account, {
      geometry: 'ST_Transform(the_geom_webmercator, 4326)',
      columns,
      from: `${fillTokens(from, bounds, z)} WHERE the_geom_webmercator && ${bounds}`,
    });
    const tile = geojsonvt(
      { type: 'FeatureCollection', features },
      {
        extent: EXTENT,
        buffer: margin * EXTENT,
        maxZoom: z,
        indexMaxZoom: 0,
        promoteId: 'cartodb_id',
      },
    ).getTile(z, x, y);
    if (tile?.features.length) cut.push([id, tile]);
  }

  if (cut.length === 0) return null;
  const options = { version: 2, extent: EXTENT };
  return Buffer.from(fromGeojsonVt(Object.fromEntries(cut), options));
}

function isWithin(number, max) {
  return Number.isInteger(number) && number >= 0 && number <= max;
}

module.exports = { cutTile };
