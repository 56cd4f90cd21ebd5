'use strict';

const { appendTo, literalBehind, parseProgram, splice } = require('./syntax');

const KEY = 'ember-jane-maps';

/**
 * config/environment.js with the source text `value` under our `setting`, or
 * undefined if its `ENV` is not a plain object.
 */
function withSetting(text, setting, value, { replace = false } = {}) {
  let env;
  parseProgram(text)?.traverse({
    VariableDeclarator(path) {
      if (path.node.id.name === 'ENV') env ??= literalBehind(path.get('init'));
    },
  });
  if (!env?.isObjectExpression()) return undefined;

  const member = `${setting}: ${value}`;
  const ours = valueAt(env, KEY);
  if (!ours) {
    // An assignment further down would undo the edit.
    if (text.includes(KEY)) return undefined;
    return splice(
      text,
      appendTo(text, env.node, `'${KEY}': {\n  ${member},\n}`),
    );
  }
  if (!ours.isObjectExpression()) return undefined;

  const current = valueAt(ours, setting)?.node;
  if (!current) return splice(text, appendTo(text, ours.node, member));
  const { start, end } = current;
  return replace ? splice(text, [{ start, end, insert: value }]) : text;
}

function valueAt(object, name) {
  return object
    .get('properties')
    .find(({ node: { key } }) => (key?.name ?? key?.value) === name)
    ?.get('value');
}

module.exports = { withSetting };
