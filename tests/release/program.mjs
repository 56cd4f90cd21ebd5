import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { withoutTemplates } from '../../scripts/lib/gts.mjs';

const STAND_INS = path.join(import.meta.dirname, 'frameworks.d.ts');

/** The packages whose types are part of ours. A type of any other package reads as `any`. */
const FOLLOWED = /^(\.|geojson$|jspdf$|@maplibre\/maplibre-gl-style-spec$)/;

const OPTIONS = {
  strict: true,
  allowJs: true,
  types: [],
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
};

/** TypeScript's own declarations take most of the time of a small program, so programs share them. */
const parsedPackages = new Map();

const asGts = (file) => file.replace(/\.ts$/, '.gts');
const exists = (file) => [file, asGts(file)].some(ts.sys.fileExists);

/**
 * The source of a built file or an import path, such as `declarations/embed/index.d.ts`.
 * Leading folders are dropped until a source is found, so the build may lay them out freely.
 */
export function sourceOf(root, built) {
  const parts = built.replace(/(\.d)?\.g?[jt]s$/, '').split('/');
  return parts
    .map((_, dropped) => parts.slice(dropped).join('/'))
    .flatMap((name) => [`${name}.ts`, `${name}/index.ts`])
    .filter((name) => !/^(\.\/)?(declarations|dist)\//.test(name))
    .flatMap((name) => [path.join(root, name), path.join(root, 'addon', name)])
    .find(exists);
}

/** A program of `files`, in which `name.gts` is found as `name.ts`, and the package can import itself. */
export function programOf(root, packageName, files) {
  const host = ts.createCompilerHost(OPTIONS, true);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.fileExists = exists;
  host.readFile = (file) =>
    ts.sys.readFile(file) ??
    withoutTemplates(fs.readFileSync(asGts(file), 'utf8'));

  const parse = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    if (!file.includes('/node_modules/')) return parse(file, ...rest);
    if (!parsedPackages.has(file))
      parsedPackages.set(file, parse(file, ...rest));
    return parsedPackages.get(file);
  };

  const cache = ts.createModuleResolutionCache(root, String, OPTIONS);
  function resolve(name, from) {
    const [first, ...rest] = name.split('/');
    if (first === packageName) {
      const file = sourceOf(root, rest.join('/') || 'index');
      const found = { resolvedFileName: file, extension: ts.Extension.Ts };
      return { resolvedModule: file && found };
    }
    if (!FOLLOWED.test(name)) return {};
    const asTs = name.replace(/\.gts$/, '');
    return ts.resolveModuleName(asTs, from, OPTIONS, host, cache);
  }
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => resolve(text, from));

  return ts.createProgram([STAND_INS, ...files], OPTIONS, host);
}
