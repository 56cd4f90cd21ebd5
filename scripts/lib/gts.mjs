import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** A component's arguments are known only through its base class. */
const FOLLOWED = /^(\.|@glimmer\/component$)/;

/**
 * A .gts module as TypeScript, for reading its declarations. An empty string
 * stands in for each template: it is both an expression and a class member.
 */
export function withoutTemplates(text) {
  return text.replace(/<template>[^]*?<\/template>/g, "''");
}

/**
 * A program in which `name.gts` is found as `name.ts`. It is for reading our own
 * declarations, so it saves the time of loading other packages' types.
 */
export function programOf(files) {
  const options = {
    strict: true,
    types: [],
    lib: ['lib.es5.d.ts'],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options, true);
  const gts = (file) => file.replace(/\.ts$/, '.gts');
  host.fileExists = (file) => [file, gts(file)].some(ts.sys.fileExists);
  host.readFile = (file) =>
    ts.sys.readFile(file) ??
    withoutTemplates(fs.readFileSync(gts(file), 'utf8'));
  const cache = ts.createModuleResolutionCache(process.cwd(), String, options);
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) =>
      FOLLOWED.test(text)
        ? ts.resolveModuleName(text, from, options, host, cache)
        : {},
    );
  const roots = files.map((file) => path.resolve(file));
  return ts.createProgram(roots, options, host);
}
