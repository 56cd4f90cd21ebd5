'use strict';

const fs = require('node:fs');
const path = require('node:path');

const ADDON = 'ember-jane-maps';
const ROOT = path.join(__dirname, '../..');

/**
 * A Babel plugin that takes each name from a module of its own, not from our
 * index. A classic build would ship all that the index exports, and Vite would
 * compile it all before dropping most.
 */
module.exports = function importByName({ types }) {
  const files = new Set(fs.readdirSync(path.join(ROOT, 'dist/names')));

  function sourceOf({ imported, local }, statement) {
    const { name } =
      (types.isImportDeclaration(statement) ? imported : local) ?? {};
    return files.has(`${name}.js`) ? `${ADDON}/names/${name}` : ADDON;
  }

  function split(statement) {
    const { source, specifiers = [], importKind, exportKind } = statement;
    const isType = [importKind, exportKind].includes('type');
    if (source?.value !== ADDON || isType || specifiers.length === 0)
      return [statement];

    return specifiers
      .filter((each) => (each.importKind ?? each.exportKind) !== 'type')
      .map((specifier) => ({
        ...statement,
        specifiers: [specifier],
        source: types.stringLiteral(sourceOf(specifier, statement)),
      }));
  }

  // `pre` runs before ember-auto-import or TypeScript has read any import.
  function pre({ path: program }) {
    const { body } = program.node;
    if (!body.some(({ source }) => source?.value === ADDON)) return;
    program.node.body = body.flatMap(split);
    program.scope.crawl();
  }

  return { name: 'ember-jane-maps-import-by-name', pre, visitor: {} };
};

module.exports.baseDir = () => __dirname;
