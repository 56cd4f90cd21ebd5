'use strict';

// Edits splice the text, so that all else in a file stays as its author left it.

/** The Babel path of a module's program, or undefined if it does not parse. */
function parseProgram(text) {
  const babel = require('@babel/core');
  let program;
  try {
    const ast = babel.parseSync(text, {
      babelrc: false,
      configFile: false,
      parserOpts: { plugins: ['typescript'] },
    });
    babel.traverse(ast, { Program: (path) => void (program = path) });
  } catch {
    return undefined;
  }
  return program;
}

/** The array or object literal behind variables, casts and `Object.freeze`. */
function literalBehind(path) {
  if (!path?.node) return undefined;
  if (path.isArrayExpression() || path.isObjectExpression()) return path;
  if (path.isTSAsExpression() || path.isTSSatisfiesExpression()) {
    return literalBehind(path.get('expression'));
  }
  if (
    path.isCallExpression() &&
    path.get('callee').matchesPattern('Object.freeze')
  ) {
    return literalBehind(path.get('arguments.0'));
  }
  if (!path.isIdentifier()) return undefined;
  const declarator = path.scope.getBinding(path.node.name)?.path;
  return declarator?.isVariableDeclarator()
    ? literalBehind(declarator.get('init'))
    : undefined;
}

/** Applies `{ start, end, insert }` edits that do not overlap. */
function splice(text, edits) {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (result, { start, end = start, insert = '' }) =>
        result.slice(0, start) + insert + result.slice(end),
      text,
    );
}

/** The edits that add `member` to the end of an array or object literal. */
function appendTo(text, literal, member) {
  const last = (literal.elements ?? literal.properties).findLast(Boolean);
  const close = literal.end - 1;
  const hasComma = literal.extra?.trailingComma !== undefined;
  const indent = /\n([ \t]*)$/.exec(text.slice(0, close))?.[1];

  if (indent === undefined) {
    return last
      ? [{ start: last.end, insert: `, ${member}` }]
      : [{ start: close, insert: member }];
  }
  const lines = `  ${member.replaceAll('\n', `\n${indent}  `)},\n${indent}`;
  return [
    ...(last && !hasComma ? [{ start: last.end, insert: ',' }] : []),
    { start: close, insert: lines },
  ];
}

/** The edit that removes a node, its comma, and its line if it has one to itself. */
function removalOf(text, { start, end }) {
  const before = text.slice(0, start);
  const after = text.slice(end);
  const indent = /(?<=^|\n)[ \t]*$/.exec(before)?.[0];
  const restOfLine = /^,?[ \t]*(\/\/.*)?\r?\n/.exec(after)?.[0];
  if (indent !== undefined && restOfLine) {
    return { start: start - indent.length, end: end + restOfLine.length };
  }
  const commaAfter = /^(\s|\/\*.*?\*\/)*, */.exec(after)?.[0];
  if (commaAfter) return { start, end: end + commaAfter.length };
  return { start: start - (/, *$/.exec(before)?.[0].length ?? 0), end };
}

module.exports = { appendTo, literalBehind, parseProgram, removalOf, splice };
