'use strict';

const { SOURCE_TYPES } = require('./source-types');
const { literalBehind, parseProgram } = require('./syntax');

/** The `id` and `type` that a module in app/sources spells out, as far as it does. */
function describeSource(app, name) {
  const file = app.find('sources', name);
  const exported = (file ? parseProgram(app.read(file)) : undefined)
    ?.get('body')
    .find((path) => path.isExportDefaultDeclaration())
    ?.get('declaration');
  const config = literalBehind(
    exported?.isCallExpression() ? exported.get('arguments.0') : exported,
  );
  const textAt = (name) =>
    config?.node.properties?.find(({ key }) => key?.name === name)?.value
      ?.value;

  const type = textAt('type');
  return {
    id: textAt('id'),
    type: Object.hasOwn(SOURCE_TYPES, type) ? type : undefined,
  };
}

module.exports = { describeSource };
