'use strict';

const { describeSource } = require('../../lib/generators/existing-source');
const {
  LAYER_TYPES,
  layerOfType,
} = require('../../lib/generators/layer-types');
const { moduleBlueprint } = require('../../lib/generators/module-blueprint');
const { idOf, spelledAsModule } = require('../../lib/generators/names');
const { pairTypes } = require('../../lib/generators/pair-types');
const { printModule } = require('../../lib/generators/print');
const { SOURCE_TYPES } = require('../../lib/generators/source-types');

module.exports = {
  ...moduleBlueprint('layers', render),
  description: 'Generates a GL layer in app/layers.',
  availableOptions: [
    {
      name: 'type',
      type: String,
      description: `One of ${Object.keys(LAYER_TYPES).join(', ')}.`,
    },
    { name: 'layer-type', type: String, description: 'The same as --type.' },
    {
      name: 'source',
      type: String,
      description: "A module in app/sources, or a source's id.",
    },
    {
      name: 'source-type',
      type: String,
      description: 'The type of source that the layer draws.',
    },
    {
      name: 'source-layer',
      type: String,
      description: 'The layer to draw from a vector source.',
    },
  ],
};

function render(name, options, app) {
  const source = options.source
    ? describeSource(app, moduleFor(options.source, app))
    : {};
  const { layerType, sourceType } = pairTypes(
    options.type ?? options.layerType,
    options.sourceType ?? source.type,
  );
  const layer = layerOfType(layerType, {
    id: idOf(name),
    source: sourceType && (source.id ?? options.source),
    sourceLayer: options.sourceLayer ?? SOURCE_TYPES[sourceType]?.sourceLayer,
  });
  return printModule('defineLayer', layer);
}

/** What `ember generate source` made of this name, if it made anything. */
function moduleFor(given, app) {
  const name = spelledAsModule(given);
  return app.find('sources', name) ? name : given;
}
