import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { compile, EXTENSIONS } from '../../../scripts/build/compile.mjs';
import { ROOT } from '../../../scripts/build/sources.mjs';

const OUT = path.join(ROOT, 'tmp/readers');
const MODULES = [
  'files/read-features',
  'filters/to-predicate',
  'joins/matcher',
  'tables/read-table',
];

/** Compiles the addon's plain logic for Node, and resolves to its exports. */
export async function loadReaders() {
  const { output } = await build({
    cwd: ROOT,
    input: MODULES.map((name) => path.join(ROOT, `addon/lib/${name}.ts`)),
    external: /^(?!\w:)[\w@]/,
    resolve: { extensions: EXTENSIONS },
    checks: { pluginTimings: false, ineffectiveDynamicImport: false },
    plugins: [compile({ templates: { targetFormat: 'hbs' } })],
    output: {
      dir: OUT,
      cleanDir: true,
      entryFileNames: '[name].mjs',
      chunkFileNames: '[name]-[hash].mjs',
    },
  });
  const entries = output
    .filter(({ isEntry }) => isEntry)
    .map(({ fileName }) => import(pathToFileURL(path.join(OUT, fileName))));
  return Object.assign({}, ...(await Promise.all(entries)));
}
