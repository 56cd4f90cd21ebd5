'use strict';

const { moduleBlueprint } = require('../../lib/generators/module-blueprint');
const { idOf } = require('../../lib/generators/names');
const { pairTypes } = require('../../lib/generators/pair-types');
const { printModule } = require('../../lib/generators/print');
const {
  SOURCE_TYPES,
  sourceOfType,
} = require('../../lib/generators/source-types');

module.exports = {
  ...moduleBlueprint('sources', render),
  description: 'Generates a map source in app/sources.',
  availableOptions: [
    {
      name: 'type',
      type: String,
      description: `One of ${Object.keys(SOURCE_TYPES).join(', ')}.`,
    },
    { name: 'source-type', type: String, description: 'The same as --type.' },
  ],
};

function render(name, options) {
  const { sourceType } = pairTypes(
    undefined,
    options.type ?? options.sourceType,
  );
  return printModule('defineSource', {
    id: idOf(name),
    ...sourceOfType(sourceType),
  });
}
