// An ESLint rule against import cycles. That of eslint-plugin-import-x passes over imports of types.

import fs from 'node:fs';
import path from 'node:path';

const RELATIVE_IMPORT = /(?:from |import\(?\s*)'(\.[^']*)'/g;
const importsByFile = new Map();

function resolve(importer, specifier) {
  const base = path.resolve(path.dirname(importer), specifier);
  return [`${base}.ts`, `${base}.gts`].find((file) => fs.existsSync(file));
}

function importsOf(file) {
  const { mtimeMs } = fs.statSync(file);
  if (importsByFile.get(file)?.mtimeMs !== mtimeMs) {
    const imports = [...fs.readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)]
      .map(([, specifier]) => resolve(file, specifier))
      .filter(Boolean);
    importsByFile.set(file, { mtimeMs, imports });
  }
  return importsByFile.get(file).imports;
}

/** The shortest chain of imports from `file` back to itself, if there is one. */
function cycleThrough(file) {
  const chains = new Map([[file, [file]]]);
  for (const [last, chain] of chains) {
    for (const next of importsOf(last)) {
      if (next === file) return [...chain, file];
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

export default {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program() {
      const cycle = cycleThrough(context.physicalFilename);
      if (!cycle) return;
      const names = cycle.map((file) => path.relative(context.cwd, file));
      context.report({
        loc: { line: 1, column: 0 },
        message: `These files import each other: ${names.join(' → ')}`,
      });
    },
  }),
};
