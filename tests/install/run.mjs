// Installs the addon in a new app as a user does, and sees generated groups drawn.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createApp } from './create-app.mjs';
import { readOptions } from './options.mjs';
import { seeDrawn } from './see-drawn.mjs';
import { seeFastBoot } from './see-fastboot.mjs';
import { serveBuild, serveDevelopment } from './servers.mjs';
import { run } from './shell.mjs';
import { writeMap } from './write-map.mjs';

const options = readOptions();
const directory = path.resolve(
  options.dir ?? fs.mkdtempSync(path.join(os.tmpdir(), 'jane-install-')),
);
const app = path.join(directory, 'my-app');
console.log(`The app is in ${app}`);

if (options.only !== 'check') {
  fs.mkdirSync(directory, { recursive: true });
  createApp(app, options);
  writeMap(app, options);
  // The generators write no templates or styles, so those linters stay out.
  run(app, 'npm', 'run', 'lint:js');
  run(app, 'npm', 'run', 'lint:format');
  if (options.language === 'ts') run(app, 'npm', 'run', 'lint:types');
}

if (options.only !== 'install') {
  run(app, 'npm', 'run', 'build');
  await seeServed(serveBuild);
  if (options.fastboot) await seeFastBoot(app);
  if (options['dev-server']) await seeServed(serveDevelopment);
}

// A failure never gets here, and so leaves the app to be looked at.
if (!options.dir) fs.rmSync(directory, { recursive: true });
console.log('Passed.');

async function seeServed(serve) {
  const stop = await serve(app, options.port);
  try {
    await seeDrawn(`http://127.0.0.1:${options.port}`, options);
  } finally {
    await stop();
  }
}
