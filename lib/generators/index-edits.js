'use strict';

// Each edit returns the new text, or undefined where it would have to guess.

const { identifierOf } = require('./names');
const {
  appendTo,
  literalBehind,
  parseProgram,
  removalOf,
  splice,
} = require('./syntax');

function withGroup(text, name) {
  const program = parseProgram(text);
  if (!program) return undefined;
  if (importOf(program, name)) return text;

  const body = program.get('body');
  const exported = body.find((path) => path.isExportDefaultDeclaration());
  const list = literalBehind(exported?.get('declaration'));
  if (!list) return undefined;

  const local = identifierOf(
    name,
    'group',
    (word) =>
      program.scope.hasOwnBinding(word) || program.scope.hasGlobal(word),
  );
  const line = `import ${local} from './${name}';\n`;
  const lastImport = body.findLast((path) => path.isImportDeclaration());
  const addImport = lastImport
    ? { start: text.indexOf('\n', lastImport.node.end) + 1, insert: line }
    : { start: 0, insert: `${line}\n` };
  return splice(text, [addImport, ...appendTo(text, list.node, local)]);
}

function withoutGroup(text, name) {
  const program = parseProgram(text);
  if (!program) return undefined;
  const imported = importOf(program, name);
  if (!imported) return text;

  const [use, ...otherUses] = imported.node.specifiers.flatMap(
    ({ local }) => program.scope.getBinding(local.name)?.referencePaths ?? [],
  );
  if (!use) return splice(text, [removalOf(text, imported.node)]).trimStart();

  const member = memberHolding(use);
  if (!member || otherUses.length > 0) return undefined;
  return splice(text, [
    removalOf(text, imported.node),
    removalOf(text, member.node),
  ]).trimStart();
}

/** The list member that is the group: `group`, `{ ...group, … }` or `key: group`. */
function memberHolding(use) {
  const { parentPath } = use;
  const isCopied =
    parentPath.isSpreadElement() && parentPath.parentPath.isObjectExpression();
  const value = isCopied ? parentPath.parentPath : use;
  if (value.parentPath.isArrayExpression()) return value;
  return value.parentPath.isObjectProperty() ? value.parentPath : undefined;
}

function importOf(program, name) {
  return program.get('body').find((path) => {
    if (!path.isImportDeclaration() || path.node.importKind === 'type')
      return false;
    const from = path.node.source.value.replace(/\.[jt]s$/, '');
    return from === `./${name}` || from.endsWith(`/layer-groups/${name}`);
  });
}

module.exports = { withGroup, withoutGroup };
