// Reads all that an app can use of the addon in a folder. It starts from
// package.json, app/ and blueprints/, and so knows no path inside addon/.

import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { programOf, sourceOf } from './program.mjs';
import { ShapeReader } from './shape-reader.mjs';

const { SymbolFlags } = ts;
const require = createRequire(import.meta.url);

/** The build writes this setting, and an app never does. */
const BUILD_SETTINGS = ['workerPath'];

/**
 * `names` lists what only has to exist. `values` has the shapes that an app is
 * given, `inputs` those that it gives, and `types` those that it can name.
 */
export function readSurface(root) {
  const manifest = require(path.join(root, 'package.json'));
  const entries = entryPointsOf(root, manifest);
  const typed = entries.filter(({ source }) => source);
  const globals = filesIn(root, 'app', /\.js$/);
  const program = programOf(root, manifest.name, [
    ...typed.map(({ source }) => source),
    ...globals,
  ]);
  const checker = program.getTypeChecker();
  const reader = new ShapeReader(checker);
  const values = {};
  const types = {};

  function exportsOf(file) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return checker.getExportsOfModule(module).map((alias) => ({
      name: alias.name,
      symbol:
        alias.flags & SymbolFlags.Alias
          ? checker.getAliasedSymbol(alias)
          : alias,
      isTypeOnly: alias.declarations.some(ts.isTypeOnlyExportDeclaration),
    }));
  }
  const valueShape = (symbol) =>
    reader.shapeOf(checker.getTypeOfSymbol(symbol));
  const typeShape = (symbol) =>
    reader.shapeOf(checker.getDeclaredTypeOfSymbol(symbol));

  for (const { specifier, source } of typed) {
    for (const { name, symbol, isTypeOnly } of exportsOf(source)) {
      const label = `${name} from ${specifier}`;
      if (symbol.flags & SymbolFlags.Value && !isTypeOnly)
        values[label] = valueShape(symbol);
      if (symbol.flags & SymbolFlags.Type) types[label] = typeShape(symbol);
    }
  }
  for (const file of globals) {
    const found = exportsOf(file).find(({ name }) => name === 'default');
    if (!found?.symbol.declarations) continue;
    // Ember makes the instance of a class, so the constructor is not the app's concern.
    const isClass = found.symbol.flags & SymbolFlags.Class;
    const label = path.relative(root, file).replaceAll(path.sep, '/');
    values[label] = (isClass ? typeShape : valueShape)(found.symbol);
  }

  const inputs = blueprintFlagsOf(root);
  const settings = settingsNodeOf(program, manifest.name);
  if (settings) {
    const type = checker.getTypeFromTypeNode(settings);
    inputs[`ENV['${manifest.name}']`] = reader.shapeWithout(
      type,
      BUILD_SETTINGS,
    );
  }

  const names = [
    ...entries.flatMap(({ specifier, isRunnable }) =>
      isRunnable ? `entry point ${specifier}` : [],
    ),
    ...cssVariablesOf(root),
  ];
  const surface = { names, values, inputs, types, table: reader.table };
  // This drops the undefined fields, as a snapshot does.
  return JSON.parse(JSON.stringify(surface));
}

function filesIn(root, folder, pattern) {
  const directory = path.join(root, folder);
  return fs
    .readdirSync(directory, { recursive: true })
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => path.join(directory, file));
}

function entryPointsOf(root, { name, exports }) {
  return Object.entries(exports)
    .filter(([subpath]) => !subpath.includes('*'))
    .map(([subpath, target]) => ({
      specifier: path.posix.join(name, subpath),
      source: target.types && sourceOf(root, target.types),
      isRunnable: typeof target === 'string' || Boolean(target.default),
    }));
}

/** The type that the addon declares for its own key of the app's config. */
function settingsNodeOf(program, key) {
  const search = (node) =>
    ts.isPropertySignature(node) && node.name.text === key
      ? node.type
      : node.forEachChild(search);
  return program
    .getSourceFiles()
    .filter(({ isDeclarationFile }) => !isDeclarationFile)
    .map(search)
    .find(Boolean);
}

/** An app sets the variables that we read, and may read those that we set on the root. */
function cssVariablesOf(root) {
  const found = filesIn(root, 'addon', /\.(css|g?ts)$/).flatMap((file) => {
    const text = fs.readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\//g, '');
    const rootRules = text.match(/:root[^{]*\{[^}]*/g)?.join() ?? '';
    const used = text.match(/(?<=var\(\s*|Value\(')--jane-[\w-]+/g) ?? [];
    const set = rootRules.match(/--jane-[\w-]+(?=:)/g) ?? [];
    return [
      ...used.map((name) => `use of CSS variable ${name}`),
      ...set.map((name) => `default of CSS variable ${name}`),
    ];
  });
  return [...new Set(found)].sort();
}

function blueprintFlagsOf(root) {
  const files = filesIn(root, 'blueprints', /^[^/\\]+[/\\]index\.c?js$/);
  const flags = files.flatMap((file) =>
    (require(file).availableOptions ?? []).map(
      ({ name, type, description }) => {
        const choices = /^One of (.+)\.$/.exec(description)?.[1].split(', ');
        return [
          `ember generate ${path.basename(path.dirname(file))} --${name}`,
          choices?.map((choice) => `"${choice}"`) ?? type.name.toLowerCase(),
        ];
      },
    ),
  );
  return Object.fromEntries(flags);
}
