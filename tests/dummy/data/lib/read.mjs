import fs from 'node:fs';
import path from 'node:path';
import { csvParse } from 'd3-dsv';

export const PROJECT_ROOT = path.resolve(import.meta.dirname, '../../../..');

/** By path, because vega-datasets does not export its data files. */
export const packageFile = (file) =>
  path.join(PROJECT_ROOT, 'node_modules', file);

export const readText = (file) => fs.readFileSync(packageFile(file), 'utf8');
export const readJson = (file) => JSON.parse(readText(file));
export const readCsv = (file) => csvParse(readText(file));
