'use strict';

const { LAYER_TYPES } = require('./layer-types');
const { SOURCE_TYPES } = require('./source-types');
const { UsageError } = require('./usage-error');

/** Fills in whichever of a layer type and a source type is missing, to suit the other. */
function pairTypes(givenLayer, givenSource) {
  check('layer', givenLayer, LAYER_TYPES);
  check('source', givenSource, SOURCE_TYPES);

  const layerType =
    givenLayer ?? SOURCE_TYPES[givenSource ?? 'geojson'].layerType;
  const { sources } = LAYER_TYPES[layerType];
  if (givenSource && !sources.includes(givenSource)) {
    const taken = sources.join(', ') || 'no source';
    throw new UsageError(
      `A ${layerType} layer cannot draw a ${givenSource} source. It takes: ${taken}.`,
    );
  }
  return { layerType, sourceType: givenSource ?? sources[0] };
}

function check(kind, type, table) {
  if (type === undefined || Object.hasOwn(table, type)) return;
  const known = Object.keys(table).join(', ');
  throw new UsageError(`Unknown ${kind} type "${type}". Use one of: ${known}.`);
}

module.exports = { pairTypes };
