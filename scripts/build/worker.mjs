// The worker that reads large files is one ready-made script, with every library
// that the readers import. An app's build has nothing in it to resolve or compile.

import fs from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { EXTENSIONS } from './compile.mjs';
import { ADDON, ROOT } from './sources.mjs';

export const WORKER_FILE = 'file-reader.js';
/** The same script as a module that exports its text. */
export const WORKER_TEXT_FILE = 'file-reader-text.js';

const SCRIPT_MODULE = /[\\/]lib[\\/]worker[\\/]script\.ts(\?|$)/;

/** Writes the script into a folder. Resolves to its code and the paths of the modules in it. */
export async function buildWorker(folder) {
  const { output } = await build({
    cwd: ROOT,
    input: path.join(ADDON, 'lib/worker/main.ts'),
    platform: 'browser',
    resolve: { extensions: EXTENSIONS },
    transform: { target: 'es2022' },
    checks: { pluginTimings: false, ineffectiveDynamicImport: false },
    output: {
      file: path.join(folder, WORKER_FILE),
      format: 'iife',
      codeSplitting: false,
      minify: true,
    },
  });
  return output[0];
}

/** Writes the script in both its forms. Resolves to the paths of the modules in it. */
export async function packageWorker(folder) {
  const { code, moduleIds } = await buildWorker(folder);
  fs.writeFileSync(
    path.join(folder, WORKER_TEXT_FILE),
    `export default ${JSON.stringify(code)};\n`,
  );
  return moduleIds;
}

/** A plugin that tells the addon where the script is. `script` is the source of an expression. */
export function workerAt(script) {
  return {
    name: 'worker-script',
    enforce: 'pre',
    load: {
      filter: { id: SCRIPT_MODULE },
      handler: () => `export const findScript = async () => ${script};`,
    },
  };
}
