// Reads the public API from the source: each export, and each type of ours that
// those lead to. Types are quoted as they are written, not as the checker expands them.

import path from 'node:path';
import ts from 'typescript';
import { programOf } from './gts.mjs';

const { ModifierFlags, SymbolFlags, SyntaxKind } = ts;
const NOT_FOR_APPS =
  ModifierFlags.NonPublicAccessibilityModifier |
  ModifierFlags.Static |
  ModifierFlags.Override;
const UNNAMED = {
  [SyntaxKind.CallSignature]: '()',
  [SyntaxKind.Constructor]: 'new',
  [SyntaxKind.IndexSignature]: '[key]',
};

/**
 * `modules` maps each import path to its file. An entry has a `name`, a `kind`, a
 * `doc` and the modules that it comes `from`, and either `code` or `tables` of
 * members. A type is a list of parts: plain text, or `{ text, entry }` for a link.
 */
export function readApi(modules) {
  const program = programOf(Object.values(modules));
  const checker = program.getTypeChecker();
  const entries = new Map();

  const resolved = (symbol) =>
    symbol?.flags & SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  const symbolAt = (node) => resolved(checker.getSymbolAtLocation(node));
  const docOf = (symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const propertyType = (type, name) => {
    const property = type?.getProperty(name);
    return property && checker.getTypeOfSymbol(property);
  };

  function entryFor(symbol, name) {
    if (!entries.has(symbol)) {
      const [node] = symbol.declarations;
      entries.set(symbol, {
        name: name ?? node.name.text,
        kind: kindOf(node),
        doc: docOf(symbol),
        from: [],
        bound: new Set(),
      });
    }
    return entries.get(symbol);
  }

  function linkFor(node) {
    const symbol = ts.isIdentifier(node) && symbolAt(node);
    const declaration = symbol?.declarations?.[0];
    if (!declaration || declaration.name === node) return undefined;
    const isOurs = !declaration.getSourceFile().isDeclarationFile;
    return isOurs && kindOf(declaration) ? entryFor(symbol) : undefined;
  }

  /** The text of `node` up to `end`, with a link for each name of ours. */
  function partsOf(node, end = node.end) {
    const { text: source, fileName } = node.getSourceFile();
    const parts = [];
    let position = node.getStart();
    const visit = (child) => {
      if (child.pos >= end || child === child.parent.initializer) return;
      if (child.kind === SyntaxKind.AnyKeyword)
        throw new Error(`${fileName} has an \`any\` in the public API.`);
      noteBoundArguments(child);
      const entry = linkFor(child);
      if (!entry) return void child.forEachChild(visit);
      const before = source.slice(position, child.getStart());
      parts.push(before, { text: child.text, entry });
      position = child.end;
    };
    visit(node);
    return [...parts, source.slice(position, end)];
  }

  /** An app does not pass what was bound before a component was yielded. */
  function noteBoundArguments(node) {
    if (node.typeName?.text !== 'WithBoundArgs') return;
    const [component, names] = node.typeArguments;
    for (const { literal } of names.types ?? [names])
      linkFor(component.exprName).bound.add(literal.text);
  }

  function typeOf(node) {
    if (isCallable(node)) return signatureOf(node);
    if (node.type) return partsOf(node.type);
    const { initializer } = node;
    if (initializer && isCallable(initializer)) return signatureOf(initializer);
    if (ts.isPropertyAssignment(node)) return [initializer.getText()];
    return [checker.typeToString(checker.getTypeAtLocation(node))];
  }

  function signatureOf(node) {
    const generics = (node.typeParameters ?? []).map((one) => partsOf(one));
    const parameters = node.parameters.map((parameter) => [
      parameter.dotDotDotToken ? '...' : '',
      parameter.name.text ?? 'options',
      checker.isOptionalParameter(parameter) ? '?: ' : ': ',
      ...typeOf(parameter),
    ]);
    return [
      ...(generics.length > 0 ? ['<', ...joined(generics), '>'] : []),
      ...['(', ...joined(parameters), ')'],
      ...(node.type ? [' => ', ...partsOf(node.type)] : []),
    ];
  }

  function memberFor(symbol, node = symbol.declarations[0]) {
    return {
      name: symbol.name,
      isOptional: Boolean(symbol.flags & SymbolFlags.Optional),
      type: typeOf(node),
      doc: docOf(symbol),
    };
  }

  const membersOf = (type) =>
    (type?.getProperties() ?? []).map((symbol) => memberFor(symbol));

  function ownMembers(node, { isValue }) {
    return node.members.filter(isPublic).flatMap((member) => {
      if (member.name) return memberFor(symbolAt(member.name), member);
      if (ts.isConstructorDeclaration(member) && !isValue) return [];
      return { name: UNNAMED[member.kind], type: typeOf(member), doc: '' };
    });
  }

  function signatureTypeOf(node) {
    const [signature] = (node.type ?? baseOf(node)).typeArguments;
    return checker.getTypeFromTypeNode(signature);
  }

  function readComponent(node, { from, bound }) {
    const signature = signatureTypeOf(node);
    // `args` also has what a base class adds.
    const args =
      propertyType(checker.getTypeAtLocation(node), 'args') ??
      propertyType(signature, 'Args');
    const element = signature.getProperty('Element');
    const blocks = signature.getProperty('Blocks');
    return {
      element: element && typeOf(element.declarations[0]),
      blocksDoc: blocks && docOf(blocks),
      tables: {
        Argument: (args?.getProperties() ?? [])
          .filter(({ name }) => from.length > 0 || !bound.has(name))
          .map((symbol) => memberFor(symbol))
          .sort(requiredFirst)
          .map((member) => ({ ...member, name: `@${member.name}` })),
        Block: membersOf(propertyType(signature, 'Blocks')),
      },
    };
  }

  function read(node, entry) {
    if (entry.kind === 'component') return readComponent(node, entry);
    if (entry.kind === 'helper') {
      const signature = signatureTypeOf(node);
      const args = membersOf(propertyType(signature, 'Args'));
      const result = memberFor(signature.getProperty('Return'));
      return { tables: { Part: [...args, result] } };
    }
    if (entry.kind === 'service') {
      return {
        injectedAs: path.basename(node.getSourceFile().fileName, '.ts'),
        tables: { Member: ownMembers(node, entry) },
      };
    }
    if (node.members) {
      const bases = node.heritageClauses?.[0].types ?? [];
      return {
        bases: bases.map((base) => partsOf(base)),
        tables: { Member: ownMembers(node, entry) },
      };
    }
    if (node.initializer && ts.isObjectLiteralExpression(node.initializer))
      return { tables: { Key: membersOf(checker.getTypeAtLocation(node)) } };
    return { code: partsOf(node, node.body?.pos) };
  }

  for (const [module, file] of Object.entries(modules)) {
    const source = checker.getSymbolAtLocation(program.getSourceFile(file));
    for (const alias of checker.getExportsOfModule(source)) {
      const entry = entryFor(resolved(alias), alias.name);
      entry.from.push(module);
      entry.isValue ||= !alias.declarations.some(
        ts.isTypeOnlyImportOrExportDeclaration,
      );
    }
  }
  // Reading an entry adds those that it links to, which this loop then reaches.
  for (const [symbol, entry] of entries)
    Object.assign(entry, read(symbol.declarations[0], entry));
  return [...entries.values()];
}

/** Undefined for what has no entry of its own, such as a member or a type parameter. */
function kindOf(node) {
  if (ts.isFunctionDeclaration(node)) return 'function';
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    return 'type';
  if (ts.isVariableDeclaration(node))
    return node.type?.typeName?.text === 'TOC' ? 'component' : 'type';
  if (!ts.isClassDeclaration(node)) return undefined;

  const base = baseOf(node)?.expression.text;
  if (base === 'Service') return 'service';
  if (base === 'Helper') return 'helper';
  const isComponent = node.getSourceFile().fileName.includes('/components/');
  return isComponent ? 'component' : 'type';
}

const requiredFirst = (a, b) =>
  a.isOptional - b.isOptional || a.name.localeCompare(b.name, 'en');

const baseOf = (node) => node.heritageClauses?.[0].types[0];

const isPublic = (member) =>
  !(ts.getCombinedModifierFlags(member) & NOT_FOR_APPS) &&
  !(member.name && ts.isPrivateIdentifier(member.name)) &&
  !ts.isSetAccessor(member);

const isCallable = (node) =>
  ts.isFunctionLike(node) &&
  !ts.isAccessor(node) &&
  !ts.isIndexSignatureDeclaration(node);

const joined = (lists) =>
  lists.flatMap((parts, index) => (index > 0 ? [', ', ...parts] : parts));
