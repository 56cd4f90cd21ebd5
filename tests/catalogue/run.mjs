import { existsSync } from 'node:fs';
import { FOLDER } from './helpers/folder.mjs';

if (existsSync(FOLDER)) await import('./rows.mjs');
else console.log(`Skipping the catalogue check: ${FOLDER} is absent.`);
