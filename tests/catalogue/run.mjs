import { existsSync } from 'node:fs';
import { AWKWARD_FILES, BASEMAPS, FOLDER } from './helpers/folder.mjs';

if (existsSync(AWKWARD_FILES)) await import('./awkward-files.mjs');
else console.log(`Skipping the awkward files: ${AWKWARD_FILES} is absent.`);

if (existsSync(FOLDER)) await import('./rows.mjs');
else console.log(`Skipping the catalogue check: ${FOLDER} is absent.`);

if (existsSync(FOLDER) && existsSync(BASEMAPS))
  await import('./zoning-app.mjs');
else console.log(`Skipping the zoning app: it also needs ${BASEMAPS}.`);
