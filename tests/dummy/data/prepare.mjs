import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { packageFile, PROJECT_ROOT } from './lib/read.mjs';

const PACKAGES = [
  'us-atlas',
  'world-atlas',
  'vega-datasets',
  'd3-dsv',
  'd3-geo',
  'topojson-client',
];
const CACHE = path.join(PROJECT_ROOT, 'tmp/demo-data');
const SETS = path.join(import.meta.dirname, 'sets');

/**
 * Resolves to a folder of the demo's data files. Each module in sets/ returns
 * contents by file name, and runs again only when this code or a package changes.
 */
export async function prepareData() {
  const folder = path.join(CACHE, fingerprint());
  if (fs.existsSync(folder)) return folder;

  // Written aside first, so that an interrupted build leaves no partial cache.
  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  for (const name of fs.readdirSync(SETS)) {
    const { default: build } = await import(`./sets/${name}`);
    for (const [file, content] of Object.entries(build())) {
      fs.writeFileSync(path.join(draft, file), serialise(content));
    }
  }
  try {
    fs.renameSync(draft, folder);
  } catch (error) {
    // A build running beside this one may have finished first.
    if (!fs.existsSync(folder)) throw error;
    fs.rmSync(draft, { recursive: true });
  }
  return folder;
}

function fingerprint() {
  const code = fs
    .readdirSync(import.meta.dirname, { recursive: true })
    .filter((name) => name.endsWith('.mjs'))
    .sort()
    .map((name) => path.join(import.meta.dirname, name));
  const manifests = PACKAGES.map((name) => packageFile(`${name}/package.json`));

  const hash = createHash('sha256');
  for (const file of [...code, ...manifests])
    hash.update(fs.readFileSync(file));
  return hash.digest('hex').slice(0, 12);
}

/** Four decimals of a degree are about 11 m, finer than any of the sources. */
function serialise(content) {
  if (typeof content === 'string' || Buffer.isBuffer(content)) return content;
  return JSON.stringify(content, (_key, value) =>
    typeof value === 'number' ? Number(value.toFixed(4)) : value,
  );
}
