'use strict';

const { createHash } = require('node:crypto');
const { fillTokens, subquery } = require('./sql-text');

const DEFAULT_BUFFER_PIXELS = 64;
const TYPES_IN_TILES = ['boolean', 'number', 'string'];

/** Checks a map config, SQL included, and keeps what its tiles will need. */
async function createLayergroup(account, config) {
  if (!Array.isArray(config.layers) || config.layers.length === 0) {
    throw new Error('Missing layers array from layergroup config');
  }
  const layers = await Promise.all(
    config.layers.map((layer, index) => checkLayer(account, layer, index)),
  );
  const { buffersize } = config;
  const buffer = [buffersize?.mvt, buffersize].find(Number.isFinite);
  const hash = createHash('md5').update(JSON.stringify(config)).digest('hex');
  // CARTO's suffix is the time of the data's last change.
  return { id: `${hash}:0`, layers, buffer: buffer ?? DEFAULT_BUFFER_PIXELS };
}

async function checkLayer(account, layer, index) {
  const { id = `layer${index}`, type = 'mapnik', options } = layer ?? {};
  if (type !== 'mapnik' && type !== 'cartodb') {
    throw new Error(`Unsupported type "${type}" for layer ${index}`);
  }
  if (typeof options?.sql !== 'string') {
    throw new Error(`Missing sql for layer ${index} options`);
  }

  const from = subquery(options.sql);
  const { fields } = await account.read(
    `SELECT * FROM ${fillTokens(from)} WHERE ST_SRID(the_geom_webmercator) = 3857 LIMIT 0`,
  );
  const columns = fields
    .filter((field) => TYPES_IN_TILES.includes(field.type))
    .map((field) => field.name);
  return { id, from, columns };
}

module.exports = { createLayergroup };
