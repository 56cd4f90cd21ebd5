// Turns the code blocks of a Markdown page into modules that a compiler can check.
// Each line keeps its number, so an error points into the page.

import ts from 'typescript';
import { withoutTemplates } from './gts.mjs';

const BLOCK = /^( *)```(\w+)\n([^]*?)^\1```$/gm;
const FILE_NAME = /^\/\/ (app\/\S+\.g?ts)$/m;
const IMPORTS = /^(\s*(\/\/.*\n|import\s[^;]*;))*/;

/** Every fenced block that names a language. `line` is that of its first line of code. */
export function blocksIn(markdown) {
  return [...markdown.matchAll(BLOCK)].map((match) => ({
    language: match[2],
    code: match[3],
    line: markdown.slice(0, match.index).split('\n').length + 1,
  }));
}

/**
 * A block that starts with its path, such as `// app/sources/stops.ts`, is a whole
 * file, and is left as it is. Any other may use the names in `scope`, a map from
 * each name to its module, and `this` is the `Host` there.
 */
export function moduleFor({ language, code, line }, scope) {
  const padding = '\n'.repeat(line - 1);
  const [, file] = FILE_NAME.exec(code.split('\n')[0]) ?? [];
  if (file) return { file, text: padding + code };

  const [head] = IMPORTS.exec(code);
  const body = code.slice(head.length);
  const [open, close] = wrapperFor(language, body);
  const text = head + open + body + close;
  return {
    file: `line-${line}.${language}`,
    text: `${padding}${text}\nexport {};\n${importsFor(text, scope)}`,
  };
}

function wrapperFor(language, body) {
  if (/^export |<template>/m.test(body)) return ['', ''];
  return language === 'gts'
    ? ['class Example extends Host { <template>', '</template> }']
    : ['async function example(this: Host) {', '}'];
}

function importsFor(text, scope) {
  const declared = namesDeclaredIn(text);
  return [...new Set(text.match(/\w+/g))]
    .filter((name) => scope.has(name) && !declared.has(name))
    .map((name) => `import { ${name} } from '${scope.get(name)}';\n`)
    .join('');
}

function namesDeclaredIn(text) {
  const names = new Set();
  const visit = (node) => {
    if (ts.isBlock(node) || ts.isParameter(node)) return;
    const declares =
      ts.isImportClause(node) ||
      ts.isImportSpecifier(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isClassDeclaration(node);
    if (declares) names.add(node.name?.text);
    node.forEachChild(visit);
  };
  visit(parse(withoutTemplates(text)));
  return names;
}

/** The names of the values that a module exports, read without following its imports. */
export function valuesExportedBy(text) {
  return parse(text).statements.flatMap((node) => {
    if (ts.isExportDeclaration(node))
      return node.isTypeOnly
        ? []
        : node.exportClause.elements.map(({ name }) => name.text);
    if (!node.modifiers?.some((m) => m.kind === ts.SyntaxKind.ExportKeyword))
      return [];
    const declarations = node.declarationList?.declarations ?? [node];
    return declarations.map(({ name }) => name.text);
  });
}

const parse = (text) =>
  ts.createSourceFile('example.ts', text, ts.ScriptTarget.Latest);
