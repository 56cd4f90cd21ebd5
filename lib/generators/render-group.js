'use strict';

const { describeSource } = require('./existing-source');
const { iconOf, layerOfType } = require('./layer-types');
const { groupIdOf, identifierOf, moduleNameOf, titleOf } = require('./names');
const { pairTypes } = require('./pair-types');
const { code, noted, printModule } = require('./print');
const { SQUARE_PNG } = require('./samples');
const { SOURCE_TYPES, sourceOfType } = require('./source-types');
const { UsageError } = require('./usage-error');

function renderGroup(name, options, app) {
  const id = groupIdOf(name);
  const imports = [];

  const imported = (kind, given) => {
    const module = moduleNameOf(given.trim());
    if (!app.find(`${kind}s`, module)) {
      throw new UsageError(
        `There is no ${kind} "${module}". Run \`ember generate ${kind} ${module}\` first.`,
      );
    }
    const isTaken = (word) =>
      word === 'defineLayerGroup' ||
      imports.some(({ local }) => local === word);
    const local = identifierOf(module, kind, isTaken);
    const up = '../'.repeat(name.split('/').length);
    imports.push({ local, from: `${up}${kind}s/${module}` });
    return code(local);
  };

  const given = options.source
    ? describeSource(app, moduleNameOf(options.source))
    : {};
  const { layerType, sourceType } = pairTypes(
    options.layerType ?? options.type,
    options.sourceType ?? given.type,
  );
  const { needsData, sourceLayer } = SOURCE_TYPES[sourceType] ?? {};
  const layerId = `${id}-${layerType}`;

  const source = options.source
    ? imported('source', options.source)
    : sourceType && { id, ...sourceOfType(sourceType) };
  const layers = options.layers
    ? options.layers.split(',').map((layer) => imported('layer', layer))
    : [layerOfType(layerType, { id: layerId, sourceLayer })];
  const hasIcon = !options.layers && layerType === 'symbol';

  const group = {
    id,
    title: titleOf(name),
    visible:
      needsData &&
      noted('Remove this once the source points at your data.', false),
    icons: hasIcon ? { [iconOf(layerId)]: SQUARE_PNG } : undefined,
    sources: source && [source],
    layers: layers.map((layer) => ({ layer })),
  };
  return printModule('defineLayerGroup', group, imports);
}

module.exports = { renderGroup };
