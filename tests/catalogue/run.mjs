import { existsSync } from 'node:fs';
import { BASEMAPS, FOLDER } from './helpers/folder.mjs';

if (existsSync(FOLDER)) await import('./rows.mjs');
else console.log(`Skipping the catalogue check: ${FOLDER} is absent.`);

if (existsSync(FOLDER) && existsSync(BASEMAPS))
  await import('./zoning-app.mjs');
else console.log(`Skipping the zoning app: it also needs ${BASEMAPS}.`);
