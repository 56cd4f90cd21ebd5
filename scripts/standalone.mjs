// Builds the two entry points that run without Ember: in any page, and in Node.

import path from 'node:path';
import { build } from 'esbuild';
import { ENTRY_POINTS, ROOT } from './build/sources.mjs';

/** Resolves to the folder that has `embed.mjs` and `validate.mjs`. */
export async function buildStandalone() {
  const outdir = path.join(ROOT, 'standalone');
  const shared = {
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    packages: 'external',
    target: 'es2022',
    tsconfigRaw: {},
  };
  await build({
    ...shared,
    entryPoints: [ENTRY_POINTS.embed],
    outfile: `${outdir}/embed.mjs`,
    minify: true,
  });
  await build({
    ...shared,
    entryPoints: [ENTRY_POINTS.validate],
    outfile: `${outdir}/validate.mjs`,
  });
  return outdir;
}

if (process.argv[1] === import.meta.filename) await buildStandalone();
